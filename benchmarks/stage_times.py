"""Where a sentence's CPU time goes."""

import time
from collections import Counter

from in_process import loaded_for
from measuring import apart
from samples import Sample, Setup

from rectoverso.stages import Options

STAGES = ("parse", "transfer", "generate")


def report(setup: Setup) -> None:
    """Print each stage's time and inputs. The rest is segmenting, ranking and the search itself."""
    print("\nCPU ms a sentence by stage, in batches (with the inputs that the stage gets for it)")
    print(f"{'':15}", *(f"{name:>14}" for name in STAGES), f"{'the rest':>9} {'in all':>7}")
    for sample in setup.every_sample(setup.sample // 2 + 1):
        total, seconds, inputs = apart(_measure, sample)
        size = len(sample.sentences)
        stages = (f"{seconds[s] / size * 1e3:.2f} ({inputs[s] / size:.1f})" for s in STAGES)
        rest, whole = (each / size * 1e3 for each in (total - seconds.total(), total))
        print(f"  {sample.label}", *(f"{each:>14}" for each in stages), f"{rest:9.2f} {whole:7.2f}")


def _measure(sample: Sample) -> tuple[float, Counter[str], Counter[str]]:
    engine, seconds, inputs = loaded_for(sample), Counter[str](), Counter[str]()

    def time_calls(stage: object, method: str, name: str) -> None:
        call = getattr(stage, method)

        def timed(batch: list[object], *arguments: object, **keywords: object) -> object:
            before = time.process_time()
            results = call(batch, *arguments, **keywords)
            seconds[name] += time.process_time() - before
            inputs[name] += len(batch)
            return results

        setattr(stage, method, timed)

    time_calls(engine.lexicon, "apply", "transfer")
    for grammar in engine.grammars.values():
        time_calls(grammar, "parse", "parse")
        time_calls(grammar, "generate", "generate")
    before = time.process_time()
    engine.translate(sample.sentences, sample.source, sample.target, Options(sample.domain))
    return time.process_time() - before, seconds, inputs
