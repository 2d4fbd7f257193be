"""How glbegin's time depends on threads, SIMD level and the size of a scene."""

from .timing import Trial, best_of


def run(scenes: list[str], rounds: int) -> None:
    print("| Scene | 1 thread, ms | Gain from 2 | AVX2 | SSE | 10x primitives | 10x pixels |")
    print("|---" + "|--:" * 6 + "|")
    for scene in scenes:
        two = {"GLBEGIN_THREADS": "2"}
        trials = [
            Trial(scene, environment={"GLBEGIN_THREADS": "1"}),
            Trial(scene, environment=two),
            Trial(scene, environment=two | {"GLBEGIN_SIMD": "avx2"}),
            Trial(scene, environment=two | {"GLBEGIN_SIMD": "sse4.2"}),
            Trial(scene, environment=two, load=10),
            Trial(scene, environment=two, area=10),
        ]
        alone, paired, *others = (result.seconds for result in best_of(rounds, trials))
        costs = " | ".join(f"{seconds / paired:.1f}" for seconds in others)
        print(f"| {scene} | {1e3 * alone:.3g} | {alone / paired:.2f} | {costs} |", flush=True)
    print()
