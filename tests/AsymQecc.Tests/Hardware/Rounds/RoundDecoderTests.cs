namespace AsymQecc.Tests;

public class RoundDecoderTests
{
    private static readonly SyndromeSchedule _five = TestCodes
        .Published("five_qubit")
        .CreateSchedule(new CircuitNoise(0.002, 10));

    /// <summary>Two rounds of the exported experiment, summed over every set of faults.</summary>
    [Theory]
    [InlineData("XXXX -ZZZZ", PauliAxis.Z, FlagPolicy.All)]
    [InlineData("-XYZI IYZX -ZZZZ", PauliAxis.X, FlagPolicy.None)]
    [InlineData("XXI -IXX", PauliAxis.Y, FlagPolicy.Auto)]
    [InlineData("-XZZXI IXZZX XIXZZ -ZXIXZ", PauliAxis.Y, FlagPolicy.None)]
    [InlineData("-XYZYI IIIIZ ZZII_", PauliAxis.X, FlagPolicy.All)]
    public void It_gives_the_exact_posterior_of_the_exported_experiment(
        string generators,
        PauliAxis prevalent,
        FlagPolicy flags
    )
    {
        const int rounds = 2;
        StabilizerCode code = CodeReader.Read(generators.Replace(' ', '\n'));
        SyndromeSchedule schedule = code.CreateSchedule(
            new(0.03, 7, prevalent, 0.05, 0.02, idleErrorRate: 0.01, cxAsymmetry: 2),
            flags
        );
        var reference = new StimFaults(schedule.ExportMemoryExperiment(rounds));
        double[] joint = JointDistribution(reference, 2 * code.K);
        string[] checks = [.. schedule.Checks.Select(check => check.Generator.Pauli.ToString(code.N))];
        var errorWith = BruteForce
            .AllErrors(code.N)
            .DistinctBy(error => BruteForce.Syndrome(checks, error))
            .ToDictionary(error => BruteForce.Syndrome(checks, error));

        RoundDecoder decoder = schedule.CreateRoundDecoder();
        for (int events = 0; events < 1 << reference.Detectors; events++)
        {
            ulong latest = Push(decoder, schedule, events, rounds);
            string error = errorWith[latest ^ (ulong)(events >> (rounds * schedule.ResultCount))];
            PauliString correction = decoder.CorrectionFor(
                BruteForce.Syndrome(code.Rows(), error),
                out double confidence
            );

            double[] classes =
            [
                .. Enumerable
                    .Range(0, 1 << (2 * code.K))
                    .Select(flips => joint[events | (flips << reference.Detectors)]),
            ];
            Assert.Equal(BruteForce.Syndrome(checks, error), BruteForce.Syndrome(checks, correction.ToString(code.N)));
            AssertNear.Relative(
                classes.Max(),
                classes[BruteForce.Syndrome(code.Observables.Rows(code.N), correction.ToString(code.N))],
                1e-7
            );
            AssertNear.Relative(classes.Max() / classes.Sum(), confidence, 1e-7);

            // Without the last, perfect round, the likeliest state is over its syndrome too.
            int noisyEvents = events % (1 << (rounds * schedule.ResultCount));
            if (noisyEvents == events)
            {
                double[] states =
                [
                    .. Enumerable
                        .Range(0, 1 << (code.N + code.K))
                        .Select(state => joint[events | (state << (rounds * schedule.ResultCount))]),
                ];
                ulong chosen = BruteForce.Syndrome(
                    [.. checks, .. code.Observables.Rows(code.N)],
                    decoder.Correction.ToString(code.N)
                );
                AssertNear.Relative(states.Max(), states[chosen ^ latest], 1e-7);
                AssertNear.Relative(states.Max() / states.Sum(), decoder.Confidence, 1e-7);
            }
        }
    }

    [Fact]
    public void A_simulation_fails_as_often_as_the_exact_sum_says_on_any_number_of_threads()
    {
        const int shots = 200_000;
        SyndromeSchedule schedule = CodeReader
            .Read("XXI\nIXX")
            .CreateSchedule(new(0.03, 20, measurementErrorRate: 0.1, idleErrorRate: 0.01));
        var reference = new StimFaults(schedule.ExportMemoryExperiment(3));
        double[] joint = JointDistribution(reference, 2);
        double rate =
            1
            - joint
                .Index()
                .GroupBy(entry => entry.Index % (1 << reference.Detectors))
                .Sum(same => same.Max(entry => entry.Item));

        SimulationResult result = schedule.SimulateRounds(3, shots, seed: 1, threads: 1);
        AssertNear.Relative(shots * rate, result.Failures, 4.5 / Math.Sqrt(shots * rate));
        Assert.Equal(result.Failures, schedule.SimulateRounds(3, shots, seed: 1, threads: 3).Failures);
        AssertNear.Relative(result.Rate, 1 - Math.Pow(1 - result.RatePerRound, 3), 1e-12);
    }

    [Fact]
    public void It_runs_on_without_allocating()
    {
        RoundDecoder decoder = _five.CreateRoundDecoder();
        RoundSampler device = _five.CreateSampler(seed: 1);
        ulong[] results = [.. Enumerable.Range(0, 20_000).Select(_ => device.NextRound())];
        long Allocated(ReadOnlySpan<ulong> some)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (ulong round in some)
            {
                decoder.Push(round);
                decoder.CorrectionFor(_five.Code.Syndrome(decoder.Correction), out _);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(results.AsSpan(0, 10));
        Assert.Equal((0, 20_000), (Allocated(results.AsSpan(10)), decoder.Rounds));
        Assert.InRange(decoder.Confidence, 0.01, 1);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.001, double.PositiveInfinity)]
    [InlineData(1e-200, 10)]
    [InlineData(1, 10)]
    public void Results_that_the_noise_cannot_explain_get_a_defined_answer(double errorRate, double asymmetry)
    {
        SyndromeSchedule schedule = _five.Code.CreateSchedule(new(errorRate, asymmetry), FlagPolicy.All);
        RoundDecoder decoder = schedule.CreateRoundDecoder();
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            decoder.Push((ulong)random.Next(1 << schedule.ResultCount));
            Assert.InRange(decoder.Confidence, 1.0 / 65, 1);
            Assert.Equal(5UL, schedule.Code.Syndrome(decoder.CorrectionFor(5, out double confidence)));
            Assert.InRange(confidence, 0.2, 1);
        }
    }

    [Fact]
    public void Results_come_as_bits_or_as_a_list_and_must_fit_the_round()
    {
        (RoundDecoder byBits, RoundDecoder byList) = (_five.CreateRoundDecoder(), _five.CreateRoundDecoder());
        Assert.Equal((default, 1.0), (byBits.Correction, byBits.Confidence));
        for (int round = 0; round < 3; round++)
        {
            byBits.Push(1);
            byList.Push([true, .. new bool[_five.ResultCount - 1]]);
        }

        Assert.Equal((1, byBits.Confidence), (byList.Correction.Weight, byList.Confidence));
        Assert.Throws<ArgumentOutOfRangeException>(() => byBits.Push(1UL << _five.ResultCount));
        Assert.Throws<ArgumentException>(() => byBits.Push([true]));
    }

    /// <summary>The detectors are the low bits of the index, and the observables the high ones.</summary>
    private static double[] JointDistribution(StimFaults circuit, int observables)
    {
        var joint = new double[1 << (circuit.Detectors + observables)];
        joint[0] = 1;
        foreach (ReferenceFault[] place in circuit.Places)
        {
            double none = 1 - place.Sum(fault => fault.Probability);
            double[] next = Array.ConvertAll(joint, probability => probability * none);
            foreach (ReferenceFault fault in place)
            {
                int flipped = (int)fault.Detectors | (fault.Observables << circuit.Detectors);
                for (int i = 0; i < joint.Length; i++)
                {
                    next[i ^ flipped] += joint[i] * fault.Probability;
                }
            }

            joint = next;
        }

        return joint;
    }

    /// <summary>Turns detection events back into results, and returns those of the checks in the last round.</summary>
    private static ulong Push(RoundDecoder decoder, SyndromeSchedule schedule, int events, int rounds)
    {
        decoder.Reset();
        ulong latest = 0;
        for (int round = 0; round < rounds; round++)
        {
            var results = new List<bool>();
            bool NextEvent() => ((events >> ((round * schedule.ResultCount) + results.Count)) & 1) == 1;
            foreach ((int j, ScheduledCheck check) in schedule.Checks.Index())
            {
                latest ^= NextEvent() ? 1UL << j : 0;
                results.Add(((latest >> j) & 1) == 1);
                results.AddRange(check.IsFlagged ? [NextEvent()] : []);
            }

            decoder.Push([.. results]);
        }

        return latest;
    }
}
