"""The command line: each command is a thin call into the API."""

import os
import signal
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

import ramwright
from ramwright.cli.streams import complain, flushed, prepare_streams
from ramwright.costing.plausibility import price_warnings
from ramwright.design.design import failure
from ramwright.design.manifest import as_json
from ramwright.tuning import tune_process

FAILED, BAD_INPUT = 1, 2

app = typer.Typer(
    help="From a duty to a checked, drawn and priced machine.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_MACHINES = ", ".join(ramwright.machine_names())
SpecArgument = Annotated[
    str, typer.Argument(metavar="SPEC", help=f"A TOML file, or a machine at its default duty: {_MACHINES}.")
]
SetOption = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Change a duty key, or impose sizes.ID. May be repeated."),
]
PricesOption = Annotated[
    Path | None, typer.Option("--prices", metavar="FILE", help="Your prices as CSV or XLSX: all, or those that differ.")
]
ExchangeOption = Annotated[
    str | None, typer.Option("--exchange-rate", metavar="RATE", help='Convert the built-in prices: "1 EUR = 1.08 USD".')
]
BatchOption = Annotated[
    int | None,
    typer.Option("--batch", metavar="N", help="Share each set-up over N machines. The cost is still of one."),
]
FlatRateOption = Annotated[bool, typer.Option("--flat-rate", help="Cost fabrication per kg, not by operation.")]


def _print_version(asked: bool) -> None:
    if asked:
        print(f"ramwright {ramwright.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def new(machine: Annotated[str, typer.Argument(metavar="MACHINE", help=f"One of {_MACHINES}.")]) -> None:
    """Print a commented spec to start from."""
    sys.stdout.write(ramwright.template(machine))


@app.command()
def check(
    spec: SpecArgument,
    settings: SetOption = None,
    prices: PricesOption = None,
    exchange_rate: ExchangeOption = None,
    batch: BatchOption = None,
    flat_rate: FlatRateOption = False,
    json: Annotated[bool, typer.Option("--json", help="Print the manifest, less its file paths.")] = False,
) -> None:
    """Size, check and cost a machine, without drawing it."""
    loaded = _spec(spec, settings, batch, flat_rate)
    design = ramwright.check(loaded, prices=_book(prices, exchange_rate))
    if json:
        sys.stdout.write(as_json(design.manifest()))
    else:
        from ramwright.cli.design_tables import show_design

        show_design(design)
    _require_passed(design)


@app.command()
def build(
    spec: SpecArgument,
    settings: SetOption = None,
    prices: PricesOption = None,
    exchange_rate: ExchangeOption = None,
    batch: BatchOption = None,
    flat_rate: FlatRateOption = False,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="The pack's folder; by default out/MACHINE.")] = None,
    jobs: Annotated[int | None, typer.Option(metavar="N", help="Processes, of 500 MB each; by default 2.")] = None,
    allow_failing: Annotated[
        bool, typer.Option("--allow-failing", help="Write a failing design too, stamped NOT FOR MANUFACTURE.")
    ] = False,
) -> None:
    """Write the pack: solids, drawings, cutting profiles and BOM."""
    from ramwright.cli.design_tables import progress_shown, show_verdict

    loaded, book = _spec(spec, settings, batch, flat_rate), _book(prices, exchange_rate)
    with progress_shown() as progress:
        pack = ramwright.build(loaded, out, prices=book, jobs=jobs, allow_failing=allow_failing, progress=progress)
    show_verdict(pack.design)
    stamp = "" if pack.design.passed else ", stamped NOT FOR MANUFACTURE,"
    print(f"The pack of {len(pack.files)} files{stamp} is in {pack.path.absolute()}")
    for notice in pack.notices:
        print(notice)
    _require_passed(pack.design)


@app.command()
def sweep(
    spec: SpecArgument,
    vary: Annotated[
        list[str] | None,
        typer.Option(metavar="KEY=FROM:TO:COUNT", help="Or KEY=VALUE. One key again makes a list; several, a grid."),
    ] = None,
    table: Annotated[Path | None, typer.Option(metavar="FILE", help="A variant a row, as CSV or XLSX.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the rows to this .csv or .xlsx.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help="Plot cost and mass: .png, .svg or .pdf.")] = None,
    packs: Annotated[
        Path | None, typer.Option("--build", metavar="DIR", help="Write each passing variant's pack, if it is missing.")
    ] = None,
    jobs: Annotated[int | None, typer.Option(metavar="N", help="Processes; one a core, or 2 with --build.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Work on this dask cluster.")] = None,
    settings: SetOption = None,
    prices: PricesOption = None,
    exchange_rate: ExchangeOption = None,
    batch: BatchOption = None,
    flat_rate: FlatRateOption = False,
) -> None:
    """Cost variants: over ranges, a grid or a table."""
    from ramwright.cli.variant_tables import show_summary, sweep_shown
    from ramwright.studies.sweep.output import require_writable

    loaded, book = _spec(spec, settings, batch, flat_rate), _book(prices, exchange_rate)
    axes: dict[str, list[str]] = {}
    for name, value in _pairs("--vary", vary):
        axes.setdefault(name, []).append(value)
    variants = ramwright.sweep(loaded, axes, table=table, prices=book, build=packs, jobs=jobs, scheduler=scheduler)
    if out:
        require_writable(out, "--out", (".csv", ".xlsx"), [Path(spec), *([prices] if prices else [])])
    is_piped = out is None and not sys.stdout.isatty()
    with sweep_shown(variants, with_rows=out is None and not is_piped) as progress:
        summary = variants.save(sys.stdout if is_piped else out, plot=plot, progress=progress)
    show_summary(variants, summary, stderr=is_piped)
    if summary.bad_rows:
        raise ramwright.InputError(f"Bad input in {summary.bad_rows} of {summary.count} rows, as listed above.")
    if summary.faults:
        raise ramwright.BuildError(f"{summary.faults} of {summary.count} variants could not be made, as listed above.")


@app.command()
def compare(
    first: SpecArgument,
    second: SpecArgument,
    settings: SetOption = None,
    prices: PricesOption = None,
    exchange_rate: ExchangeOption = None,
    batch: BatchOption = None,
    flat_rate: FlatRateOption = False,
    json: Annotated[bool, typer.Option("--json", help="Print the differences as JSON.")] = False,
) -> None:
    """Show what differs between two specs. --set changes the second only."""
    specs = _spec(first, None, batch, flat_rate), _spec(second, settings, batch, flat_rate)
    comparison = ramwright.compare(*specs, prices=_book(prices, exchange_rate))
    if json:
        sys.stdout.write(as_json(comparison.manifest()))
    else:
        from ramwright.cli.variant_tables import show_comparison

        show_comparison(comparison)
    designs = {"first": comparison.first, "second": comparison.second}
    if failures := [
        f"In the {which} spec, {failure(design)}" for which, design in designs.items() if not design.passed
    ]:
        raise ramwright.NoDesignError("\n".join(failures))


@app.command()
def verify(
    spec: SpecArgument,
    settings: SetOption = None,
    prices: PricesOption = None,
    exchange_rate: ExchangeOption = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The pictures' folder; by default out/MACHINE-verify.")
    ] = None,
    json: Annotated[bool, typer.Option("--json", help="Print the results as JSON.")] = False,
) -> None:
    """Set finite elements beside the hand calculation. It needs the extra "fem"."""
    from ramwright.cli import verification_tables as display
    from ramwright.cli.design_tables import progress_shown
    from ramwright.studies.verify import results

    loaded, book = _spec(spec, settings, None, False), _book(prices, exchange_rate)
    with progress_shown() as progress:
        found = ramwright.verify(loaded, out or f"out/{loaded.machine}-verify", prices=book, progress=progress)
    if json:
        sys.stdout.write(as_json(found.manifest()))
    else:
        display.show_verification(found)
    if not found.passed:
        raise ramwright.NoDesignError(results.failure(found))


@app.command("prices")
def print_prices(prices: PricesOption = None, exchange_rate: ExchangeOption = None) -> None:
    """Print the price book as CSV."""
    book = _book(prices, exchange_rate)
    sys.stdout.write(book.to_csv())
    for warning in price_warnings(book, book.own_items):
        complain(f"Warning: {warning}")


def _book(path: Path | None, exchange_rate: str | None) -> ramwright.PriceBook:
    book = ramwright.load_prices(path, exchange_rate=exchange_rate)
    for note in book.notes:
        complain(note)
    return book


def _spec(source: str, settings: list[str] | None, batch: int | None, flat_rate: bool) -> ramwright.Spec:
    options = {"costing.batch": batch, "costing.flat_rate": flat_rate or None}
    overrides: dict[str, object] = {name: value for name, value in options.items() if value is not None}
    for name, value in _pairs("--set", settings):
        overrides.pop(name, None)  # the last one counts, in whichever spelling
        overrides[name] = value
    return ramwright.load_spec(source, overrides)


def _pairs(option: str, settings: list[str] | None) -> Iterator[tuple[str, str]]:
    for setting in settings or ():
        name, equals, value = setting.partition("=")
        if not equals or not name.strip():
            raise ramwright.InputError(
                f'{option} {setting}: write KEY=VALUE, with quotes round any spaces: KEY="80 mm".'
            )
        yield name, _unquoted(value.strip())


def _unquoted(value: str) -> str:
    """Some shells pass quotes on."""
    return value[1:-1] if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'" else value


def _require_passed(design: ramwright.Design) -> None:
    if not design.passed:
        raise ramwright.NoDesignError(failure(design))


def run(arguments: list[str]) -> int:
    """Run a command and give its exit status. With RAMWRIGHT_DEBUG set, an error keeps its traceback."""
    try:
        app(arguments, prog_name="ramwright")
    except SystemExit as ending:
        return int(ending.code or 0)
    except Exception as error:
        if os.environ.get("RAMWRIGHT_DEBUG"):
            raise
        flushed(FAILED)  # results come before the complaint
        if isinstance(error, ramwright.RamwrightError | OSError):
            complain(str(error))
        else:
            cause = f"{type(error).__name__}: {error}"
            complain(f"A fault in Ramwright ({cause}). Set RAMWRIGHT_DEBUG=1 to see where.")
        return BAD_INPUT if isinstance(error, ramwright.InputError) else FAILED
    return 0


def main() -> None:
    tune_process()
    prepare_streams()
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))  # so that a build tidies up
    sys.exit(flushed(run(sys.argv[1:])))
