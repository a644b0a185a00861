namespace AsymQecc.Tests;

/// <summary>The expected counts of faults, against a sum over every choice of faults.</summary>
public class FaultCountTests
{
    /// <summary>So wide that nothing is pruned. What differs then is the rounding of costs to whole units.</summary>
    private const int Widening = 30;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_models_have_the_counts_of_brute_force(int seed)
    {
        // Odd seeds have faults that exclude each other, and some seeds have faults that are likelier than not.
        var random = new Random(seed);
        var model = new FaultModel { Detectors = 6 };
        for (int source = 0; source < 9; source++)
        {
            model.BeginSource();
            int faults = seed % 2 == 0 ? 1 : random.Next(1, 3);
            double most = (seed % 3 == 0 ? 0.9 : 0.2) / faults;
            foreach (int mask in Enumerable.Range(1, 63).OrderBy(_ => random.Next()).Take(faults))
            {
                model.Add(most * (0.1 + (0.9 * random.NextDouble())), [.. Bits.Positions((ulong)mask)], shift: 0);
            }
        }

        AssertCounts(model);
    }

    [Fact]
    public void The_turns_of_a_folded_loop_add_their_counts()
    {
        const string text = "error(0.1) D0\nrepeat 60 {\nerror(0.05) D0 D1\nshift_detectors 1\n}\nerror(0.2) D0";
        var problem = FitProblem.Read(text, isCircuit: false, CancellationToken.None);
        Assert.NotEmpty(problem.Model.Folds);

        // A chain has two explanations. Here they are 32 of the loop's faults, or the 28 others with those at both ends.
        var events = Rows.Of(1, 61);
        Bits.Flip(events[0], 10);
        Bits.Flip(events[0], 42);
        static double Probability(int inLoop, double ends) =>
            ends * Math.Pow(0.05, inLoop) * Math.Pow(0.95, 60 - inLoop);
        (double inside, double outside) = (Probability(32, 0.9 * 0.8), Probability(28, 0.1 * 0.2));

        problem.Symptoms.Set(problem.Template.Start());
        FaultCounts counts = new FaultCounter(problem.Symptoms.Model, new()).Count(events, new([0]), widening: 100);
        Assert.Equal(((32 * inside) + (30 * outside)) / (inside + outside), counts.Counts.Sum(), tolerance: 0.01);
        Assert.Equal(Math.Log(inside + outside), counts.LogLikelihood, tolerance: 0.2);
    }

    private static void AssertCounts(FaultModel model)
    {
        List<(int Events, double Probability, int[] Faults)> choices = [(0, 1, [])];
        foreach (FaultSource source in model.Sources)
        {
            (int Events, double Probability, int[] Faults)[] outcomes =
            [
                (0, 1 - source.Faults.Sum(fault => fault.Probability), []),
                .. source.Faults.Select(
                    (fault, i) =>
                        (
                            fault.Detectors.ToArray().Sum(detector => 1 << detector),
                            fault.Probability,
                            new[] { source.FirstFault + i }
                        )
                ),
            ];
            choices =
            [
                .. from choice in choices
                from outcome in outcomes
                select (
                    choice.Events ^ outcome.Events,
                    choice.Probability * outcome.Probability,
                    (int[])[.. choice.Faults, .. outcome.Faults]
                ),
            ];
        }

        var counter = new FaultCounter(new(model, []), new());
        foreach (var shot in choices.GroupBy(choice => choice.Events).Where(shot => shot.Key % 5 == 0))
        {
            FaultCounts counts = counter.Count(new([(byte)shot.Key], 1), new([0]), Widening);
            double total = shot.Sum(choice => choice.Probability);
            Assert.Equal(Math.Log(total), counts.LogLikelihood, tolerance: 0.02);
            for (int fault = 0; fault < model.FaultCount; fault++)
            {
                double expected =
                    shot.Where(choice => choice.Faults.Contains(fault)).Sum(choice => choice.Probability) / total;
                Assert.Equal(expected, counts.Counts[fault], tolerance: 0.01);
            }
        }
    }
}
