namespace AsymQecc.Tests;

internal static class TestCircuits
{
    /// <summary>A repetition code's memory. Data qubits are even, and each odd qubit compares its neighbours.</summary>
    public static string Repetition(int distance, int rounds, double p, bool isLoop = true)
    {
        int checks = distance - 1;
        static string Each(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

        string data = Each(distance, i => $" {2 * i}");
        string round =
            $"X_ERROR({p}){data}\nCX{Each(checks, i => $" {2 * i} {(2 * i) + 1} {(2 * i) + 2} {(2 * i) + 1}")}\nMR({p}){Each(checks, i => $" {(2 * i) + 1}")}\n";
        string later = round + Each(checks, i => $"DETECTOR rec[{i - checks}] rec[{i - (2 * checks)}]\n");
        return round
            + Each(checks, i => $"DETECTOR rec[{i - checks}]\n")
            + (isLoop ? $"REPEAT {rounds - 1} {{\n{later}}}\n" : Each(rounds - 1, _ => later))
            + $"M({p}){data}\n"
            + Each(checks, i => $"DETECTOR rec[{i - distance}] rec[{i + 1 - distance}] rec[{i - distance - checks}]\n")
            + "OBSERVABLE_INCLUDE(0) rec[-1]\n";
    }

    /// <summary>One shot of that circuit, simulated with plain bits.</summary>
    public static bool[] RepetitionShot(int distance, int rounds, double p, Random random)
    {
        bool Flip() => random.NextDouble() < p;

        var data = new bool[distance];
        List<bool> results = [];
        for (int round = 0; round < rounds; round++)
        {
            data = [.. data.Select(bit => bit ^ Flip())];
            results.AddRange(data.Zip(data.Skip(1), (left, right) => left ^ right ^ Flip()));
        }

        return [.. results, .. data.Select(bit => bit ^ Flip())];
    }

    public static byte[] Packed(IEnumerable<bool> bits) =>
        [.. bits.Chunk(8).Select(eight => (byte)eight.Index().Sum(bit => bit.Item ? 1 << bit.Index : 0))];

    /// <summary>Ten rounds of the distance-3 surface code, with noise so weak that single faults cause most events.</summary>
    public static string QuietSurface() =>
        File.ReadAllText(Repository.PathOf("tests/Data/lookup/surface-3.stim")).Replace("(0.001)", "(0.0001)");

    /// <summary>
    /// A rotated surface code's memory along Z. Data qubits are in rows. Each check visits its corners in an order
    /// whose hook errors do not shorten the distance.
    /// </summary>
    public static string Surface(int distance, int rounds, double p)
    {
        List<(bool IsX, int[] Qubits)> checks = [];
        for (int row = -1; row < distance; row++)
        {
            for (int column = -1; column < distance; column++)
            {
                int At(int down, int right) =>
                    Math.Min(row + down, column + right) >= 0 && Math.Max(row + down, column + right) < distance
                        ? ((row + down) * distance) + column + right
                        : -1;
                bool isX = (row + column) % 2 == 0;
                int across = isX ? column : row;
                if (across >= 0 && across < distance - 1)
                {
                    checks.Add(
                        (isX, isX ? [At(0, 0), At(0, 1), At(1, 0), At(1, 1)] : [At(0, 0), At(1, 0), At(0, 1), At(1, 1)])
                    );
                }
            }
        }

        int data = distance * distance;
        string all = string.Join(" ", Enumerable.Range(0, data));
        string Helpers(bool onlyX) =>
            string.Join(
                " ",
                checks.Index().Where(check => !onlyX || check.Item.IsX).Select(check => data + check.Index)
            );
        List<string> lines = [];
        for (int round = 0; round < rounds; round++)
        {
            lines.AddRange($"DEPOLARIZE1({p}) {all}", $"H {Helpers(onlyX: true)}");
            for (int turn = 0; turn < 4; turn++)
            {
                foreach (
                    (int i, (bool isX, int[] qubits)) in checks.Index().Where(check => check.Item.Qubits[turn] >= 0)
                )
                {
                    string pair = isX ? $"{data + i} {qubits[turn]}" : $"{qubits[turn]} {data + i}";
                    lines.AddRange($"CX {pair}", $"DEPOLARIZE2({p}) {pair}");
                }
            }

            lines.AddRange($"H {Helpers(onlyX: true)}", $"MR({p}) {Helpers(onlyX: false)}");
            foreach ((int i, _) in checks.Index().Where(check => round > 0 || !check.Item.IsX))
            {
                lines.Add($"DETECTOR rec[{i - checks.Count}]" + (round > 0 ? $" rec[{i - (2 * checks.Count)}]" : ""));
            }
        }

        string Results(IEnumerable<int> qubits) =>
            string.Concat(qubits.Where(qubit => qubit >= 0).Select(qubit => $" rec[{qubit - data}]"));
        lines.Add($"M({p}) {all}");
        lines.AddRange(
            checks
                .Index()
                .Where(check => !check.Item.IsX)
                .Select(check => $"DETECTOR rec[{check.Index - checks.Count - data}]{Results(check.Item.Qubits)}")
        );
        lines.Add($"OBSERVABLE_INCLUDE(0){Results(Enumerable.Range(0, distance))}");
        return string.Join("\n", lines);
    }

    /// <summary>The model of a colour code of distance 5 under depolarizing noise. A Y flips up to six detectors.</summary>
    public static string ColourModel(double p)
    {
        // On a triangular grid, every third point is the centre of a face, and the others are qubits.
        (int Row, int Column)[] points =
        [
            .. from row in Enumerable.Range(0, 7) from column in Enumerable.Range(0, row + 1) select (row, column),
        ];
        ILookup<bool, (int Row, int Column)> isFace = points.ToLookup(point => (point.Row + point.Column) % 3 == 2);
        List<string> errors = [];
        foreach ((int row, int column) in isFace[false])
        {
            int[] faces =
            [
                .. isFace[true]
                    .Index()
                    .Where(face =>
                        (face.Item.Row - row, face.Item.Column - column) is (0, 1 or -1) or (1, 0 or 1) or (-1, 0 or -1)
                    )
                    .Select(face => face.Index),
            ];
            string x = string.Concat(faces.Select(face => $" D{2 * face}")) + " L0";
            string z = string.Concat(faces.Select(face => $" D{(2 * face) + 1}"));
            errors.AddRange($"error({p / 3}){x}", $"error({p / 3}){z}", $"error({p / 3}){x}{z}");
        }

        return string.Join("\n", errors);
    }
}
