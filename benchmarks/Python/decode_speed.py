"""Times decode_batch on one thread, for docs/performance.md.

Usage: decode_speed.py FILE.stim RESULTS.b8 [lookup]

RESULTS.b8 holds shots of the circuit from 'stim sample', the same that the C# benchmarks and the peers get.
It needs Stim's Python module, to turn those into detection events.
"""

import sys
import time

import numpy as np
import stim

import asymqecc

PASSES = 5


def main() -> None:
    path, results, *options = sys.argv[1:]
    circuit = stim.Circuit.from_file(path)
    measurements = np.fromfile(results, np.uint8).reshape(-1, (circuit.num_measurements + 7) // 8)
    converter = circuit.compile_m2d_converter()
    events, flips = converter.convert(measurements=measurements, separate_observables=True, bit_packed=True)

    is_table = options == ["lookup"]
    decoder = asymqecc.Decoder(circuit, lookup=is_table)
    times = []
    for _ in range(PASSES):
        # The pruned sum remembers its answers to sparse shots, so one that had seen these would be too fast.
        decoder = decoder if is_table else asymqecc.Decoder(circuit)
        start = time.perf_counter()
        predicted = decoder.decode_batch(events, bit_packed_shots=True, bit_packed_predictions=True)
        times.append(time.perf_counter() - start)

    failures = (predicted != flips).any(axis=1).sum()
    print(f"{failures} failures in {len(events)} shots, {min(times) / len(events) * 1e9:.1f} ns for a shot")


if __name__ == "__main__":
    main()
