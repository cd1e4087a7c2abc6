"""`reblend cache`."""

import typer

from reblend.analysis import files
from reblend_cli import options
from reblend_cli.rendering.reports import print_record
from reblend_cli.rendering.terminal import complain, counted, safe

command = typer.Typer(help="Inspect or empty the store of trees.", no_args_is_help=True)


def _warn(message: str) -> None:
    complain(f"warning: {message}")


@command.command()
def info(
    cache_dir: options.CacheDir = options.DEFAULT_CACHE_DIR, output_format: options.OutputFormat = options.Format.TEXT
) -> None:
    """Say where the store is and what it holds."""
    store = files.StoreSettings(cache_dir).open(_warn)
    found = store.info()
    if output_format is options.Format.JSON:
        print_record({"folder": store.folder, **found._asdict()})
        return
    outdated = f" ({found.outdated_trees:,} from other versions)" * bool(found.outdated_trees)
    held = f"{counted(found.trees, 'tree')}{outdated} for {counted(found.files, 'file')}"
    held += f", and the diagnostics of {counted(found.diagnostics_only, 'more text')}" * bool(found.diagnostics_only)
    print(f"{safe(store.folder)}: {held}, {found.size / (1 << 20):.1f} MiB")


@command.command()
def clear(cache_dir: options.CacheDir = options.DEFAULT_CACHE_DIR) -> None:
    """Remove all stored trees."""
    store = files.StoreSettings(cache_dir).open(_warn)
    store.clear()
    print(f"{safe(store.folder)}: cleared")
