import pytest

from ramwright.inputs.text import read_text

WORDS = {
    "cp1252": (
        "Peña|Yáñez|"
        "Ibáñez|Muñoz|Núñez|Añón|Logroño|Cádiz|Größe Ø50|Müller|Weiß|Öztürk|Société Générale|Crème|François|"
        "Rhône|Noël|"
        "Cœur|São João|Conceição|Gonçalves|Città|Forlì|Cantù|Niccolò|Åkesson|Søren Ærø|Tromsø|Jyväskylä|België|Ø50|€|£|"
        "2½ in|¾|N/mm²|m³|5°|µm|1\xa0250|±1 × 2|– “x”|Nº 5|O\u2019Neill"
    ),
    "cp1250": "Łódź|Łódź Sp. z o.o.|Kraków Żuraw|Wrocław|Przemyśl|Plzeň Škoda|Dvořák|Győr Kft.|Košice Železiarne",
    "cp1251": "Москва|Завод Ромашка",
    "cp1253": "Αθήνα",
    "cp850": "Peña|Größe Ø50",
    "mac_roman": "Müller|Société Générale",
    "cp932": "東京製鋼",
    "gb18030": "上海钢铁公司",
}
FILES = (
    "Klient;force (kN)\n{};100\n",
    'machine = "cylinder"\n' + "# Travel from stop to stop.\n" * 99 + 'title = "{}"',
)


@pytest.mark.parametrize("encoding", [*WORDS, "utf-8", "utf-8-sig", "utf-16"])
def test_a_name_among_english_keys_is_read_in_its_own_encoding(tmp_path, encoding):
    words = (WORDS.get(encoding) or "|".join(WORDS.values())).split("|")
    misread = set()
    for word in words:
        for text in (file.format(word) for file in FILES):
            (tmp_path / "file").write_bytes(text.encode(encoding))
            if read_text(tmp_path / "file") != text:
                misread.add(word)
    assert not misread
