namespace AsymQecc.Tests;

/// <summary>Both sums against brute force, on every shot of random circuits with all kinds of noise.</summary>
public class AllNoiseTests
{
    /// <summary>The pruned sum may be less exact on shots that are rarer than this.</summary>
    private const double Rare = 1e-6;

    private static readonly NoisyRandomCircuit[] _circuits =
    [
        .. Enumerable.Range(0, 120).Select(NoisyRandomCircuit.Small),
    ];

    [Fact]
    public void The_exact_sum_gives_the_likeliest_answer_and_its_true_probability()
    {
        Assert.All(Shots(circuit => circuit.CreateExactDecoder()), shot =>
        {
            Assert.InRange(shot.Truth, 0.5 - 1e-9, 1);
            Assert.Equal(shot.Truth, shot.Confidence, 1e-9);
        });
    }

    [Fact]
    public void The_pruned_sum_is_right_as_often_as_it_says()
    {
        Shot[] shots = [.. Shots(circuit => circuit.CreateDecoder())];
        Shot[] sure = [.. shots.Where(shot => shot.Confidence > 0.999)];

        Assert.All(shots, shot => Assert.Equal(shot.Truth, shot.Confidence, 0.01));
        Assert.InRange(
            sure.Sum(shot => shot.Probability * (1 - shot.Truth))
                / sure.Sum(shot => shot.Probability * (1 - shot.Confidence)),
            0.9,
            1.1
        );
    }

    [Fact]
    public void Errors_that_exclude_each_other_do_so_in_a_folded_loop()
    {
        // Every turn adds to the doubt about qubit 2, so the confidence depends on those in the fold.
        const int turns = 60;
        const string turn =
            "E(0.2) X0 X2\nELSE_CORRELATED_ERROR(0.3) X1\nMR(0.002) 0 1\nDETECTOR rec[-1]\nDETECTOR rec[-2]\n";
        static NoisyCircuit With(string middle) => NoisyCircuit.Parse($"{middle}M 2\nOBSERVABLE_INCLUDE(0) rec[-1]");
        NoisyCircuit folded = With($"REPEAT {turns} {{\n{turn}}}\n");
        NoisyCircuit written = With(string.Concat(Enumerable.Repeat(turn, turns)));
        byte[] events = written.Sample(20).Events;
        var expected = new double[20];
        var actual = new double[20];

        written.CreateExactDecoder().DecodeBatch(events, new byte[20], expected);
        folded.CreateDecoder(gap: 30).DecodeBatch(events, new byte[20], actual);
        Assert.NotEmpty(folded.Model.Folds);
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, 0.005));
    }

    private static IEnumerable<Shot> Shots(Func<NoisyCircuit, NoisyCircuitDecoder> create)
    {
        foreach (NoisyRandomCircuit circuit in _circuits)
        {
            NoisyCircuitDecoder decoder = create(NoisyCircuit.Parse(circuit.Text));
            int patterns = 1 << circuit.Detectors;
            for (int events = 0; events < patterns; events++)
            {
                double probability = circuit.Probabilities[events] + circuit.Probabilities[patterns + events];
                if (probability > Rare)
                {
                    int answer = (int)decoder.Read(circuit.ResultsWith(events), out double confidence);
                    yield return new(
                        probability,
                        circuit.Probabilities[(answer * patterns) + events] / probability,
                        confidence
                    );
                }
            }
        }
    }

    /// <summary>How often it occurs, how often the answer is then right, and how often the decoder says so.</summary>
    private sealed record Shot(double Probability, double Truth, double Confidence);
}
