from parts.hardware import cap_screw, nut, washer


def test_only_an_unlisted_size_is_ordered_with_a_warning():
    listed = [cap_screw("", "", 16, 60), nut("", "", 16), nut("", "", 72), washer("", "", 16)]
    assert [item.designation for item in listed] == [
        "ISO 4762 M16 × 60, class 10.9",
        "ISO 4032 M16, class 10",
        "DIN 934 M72×6, class 10",
        "ISO 7089 16, 300 HV",
    ]
    for item in (cap_screw("", "", 17, 60), nut("", "", 17), washer("", "", 17)):
        assert "unlisted size" in item.designation
