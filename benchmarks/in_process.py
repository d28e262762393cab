"""An engine that is ready to be timed."""

import gc

from samples import Sample

from rectoverso.cli.dispatch import OBJECTS_BETWEEN_COLLECTIONS
from rectoverso.client.local import LocalEngine
from rectoverso.stages import Options


def loaded_for(sample: Sample) -> LocalEngine:
    """Load an engine, and set the collector as the command does. It has seen one sentence."""
    engine = LocalEngine()
    for grammar in engine.grammars.values():
        grammar.warm(sample.domain)
    engine.translate(
        sample.shortest().sentences, sample.source, sample.target, Options(sample.domain)
    )
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    gc.freeze()
    return engine
