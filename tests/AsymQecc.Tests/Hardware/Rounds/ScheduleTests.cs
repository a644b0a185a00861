using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

public class ScheduleTests
{
    private static readonly CircuitNoise _noise = new(0.002, 10);

    [Theory]
    [InlineData(9, 1, 4)]
    [InlineData(13, 2, 6)]
    [InlineData(17, 3, 6)]
    public void The_papers_codes_have_light_generators(int n, int tZ, int weight) =>
        Assert.All(LightGenerators.Of(TestCodes.Found(n, 1, tZ), default).Basis, generator =>
            Assert.Equal(weight, generator.Weight)
        );

    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 12, MemberType = typeof(TestCodes))]
    public void The_checks_are_a_lightest_basis_of_the_group_with_its_signs(int seed)
    {
        StabilizerCode code = TestCodes.Small(seed);
        var lightest = new List<string>();
        foreach (string element in BruteForce.Group(code.Rows()).OrderBy(BruteForce.Weight))
        {
            lightest.AddRange(BruteForce.Rank([.. lightest, element]) > lightest.Count ? [element] : []);
        }

        Assert.Equal(
            lightest.Select(BruteForce.Weight),
            LightGenerators.Of(code, default).Basis.Select(generator => generator.Weight)
        );

        var codeword = new StateVector(code.N);
        codeword.Run(code.ExportEncoder(CircuitFormat.Stim));
        SignedPauliString[] checks =
        [
            .. code.CreateSchedule(_noise, seed: seed).Checks.Select(check => check.Generator),
        ];
        Assert.Equal(code.SyndromeBits, BruteForce.Rank(checks.Select(check => check.Pauli.ToString(code.N))));
        Assert.All(checks, check =>
            Assert.Equal(check.IsNegative ? -1 : 1, codeword.Expectation(check.Pauli.ToString()), 1e-9)
        );
    }

    [Theory]
    [InlineData("five_qubit", FlagPolicy.Auto, 1)]
    [InlineData("five_qubit", FlagPolicy.None, 0)]
    [InlineData("steane", FlagPolicy.All, 1)]
    [InlineData("grassl_8_3_3", FlagPolicy.Auto, 1)]
    [InlineData("rotated_surface_d3", FlagPolicy.None, 1)]
    [InlineData("chiani_valentini_9_1", FlagPolicy.None, 1)]
    public void The_fault_capability_is_the_largest_that_brute_force_confirms(string name, FlagPolicy flags, int tG)
    {
        SyndromeSchedule schedule = TestCodes.Published(name).CreateSchedule(_noise, flags);
        ReferenceFault[] faults =
        [
            .. new StimFaults(schedule.ExportMemoryExperiment(2))
                .Places.SelectMany(place => place)
                .Where(fault => fault.Probability > 0),
        ];
        Capability claim = schedule.FaultCapability;
        Assert.Equal((tG, tG == 0), (claim.TG, schedule.UncorrectableFault is not null));
        Assert.True(Corrects(faults, claim.TG, claim.TZ));
        Assert.False(Corrects(faults, claim.TG + 1, 0));
        Assert.False(Corrects(faults, claim.TG, claim.TZ + 1));
    }

    [Fact]
    public void A_repetition_code_survives_prevalent_faults_and_is_not_blamed_for_the_others()
    {
        SyndromeSchedule schedule = TestCodes.Found(5, 0, 2).CreateSchedule(_noise);
        Assert.Equal((new Capability(0, 2), null), (schedule.FaultCapability, schedule.UncorrectableFault));
    }

    [Fact]
    public void Each_layer_uses_a_qubit_once_and_the_sizes_are_those_of_the_text()
    {
        SyndromeSchedule schedule = TestCodes.Published("steane").CreateSchedule(_noise, FlagPolicy.All);
        string text = Regex.Replace(schedule.ExportRound(CircuitFormat.Stim), "#.*", "");
        string[][] layers =
        [
            .. text.Split("TICK").Select(layer => Regex.Matches(layer, @"\d+").Select(match => match.Value).ToArray()),
        ];
        Assert.All(layers, layer => Assert.Distinct(layer));
        Assert.Equal((19, 36, layers.Length), (schedule.Qubits, schedule.Gates, schedule.Depth));
        Assert.Equal((19, 36), (layers.SelectMany(layer => layer).Distinct().Count(), Regex.Count(text, "C[XYZ] ")));
        Assert.Equal(
            Enumerable.Range(7, 12).Select(qubit => $"{qubit}"),
            Regex.Matches(text, @"MX (\d+)").Select(match => match.Groups[1].Value)
        );
    }

    [Fact]
    public void Gate_noise_has_three_prevalent_errors_and_cx_its_own_asymmetry()
    {
        SyndromeSchedule schedule = TestCodes
            .Published("five_qubit")
            .CreateSchedule(new(0.001, 10, gateErrorRate: 0.042, cxAsymmetry: 1));
        string text = schedule.ExportMemoryExperiment(1);
        double[] After(string gate) =>
            [
                .. Regex
                    .Match(text, gate + @" .*\n *PAULI_CHANNEL_2\((.*)\)")
                    .Groups[1]
                    .Value.Split(',')
                    .Select(word => Math.Round(double.Parse(word, provider: null), 12)),
            ];
        Assert.Equal(Enumerable.Range(0, 15).Select(i => i is 2 or 11 or 14 ? 0.01 : 0.001), After("CZ"));
        Assert.Equal(Enumerable.Repeat(0.0028, 15), After("C[XY]"));
    }

    [Fact]
    public void A_code_past_the_decoders_limit_still_has_a_circuit()
    {
        SyndromeSchedule schedule = TestCodes.Published("rotated_surface_d5").CreateSchedule(_noise, FlagPolicy.None);
        Assert.Equal((49, 80, null), (schedule.Qubits, schedule.Gates, schedule.UncorrectableFault));
        Assert.Contains("REPEAT 5", schedule.ExportMemoryExperiment(5));
        Assert.Contains("n + k <= 20", Assert.Throws<CostLimitException>(schedule.CreateRoundDecoder).Message);
        Assert.Throws<CostLimitException>(() => schedule.SimulateRounds(1, 1));
    }

    /// <summary>Whether sets of faults that fire the same detectors always flip the same observables.</summary>
    private static bool Corrects(ReferenceFault[] all, int tG, int tZ)
    {
        var faults = all.Select(fault =>
                (Detectors: (UInt128)fault.Detectors, fault.Observables, Rare: fault.Letters.All("IZ".Contains) ? 0 : 1)
            )
            .Distinct()
            .ToArray();
        var flipsOf = new Dictionary<UInt128, int>();
        bool Extend(UInt128 detectors, int observables, int from, int left, int rareLeft)
        {
            bool holds = flipsOf.TryAdd(detectors, observables) || flipsOf[detectors] == observables;
            for (int i = from; holds && left > 0 && i < faults.Length; i++)
            {
                (UInt128 events, int flips, int rare) = faults[i];
                holds =
                    rare > rareLeft
                    || Extend(detectors ^ events, observables ^ flips, i + 1, left - 1, rareLeft - rare);
            }

            return holds;
        }

        return Extend(0, 0, 0, tG + tZ, tG);
    }
}
