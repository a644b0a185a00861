namespace AsymQecc;

/// <summary>Solves equations with a small symmetric matrix that is positive definite, by Cholesky's L Lᵀ.</summary>
internal sealed class PositiveMatrix
{
    private readonly double[][] _lower;

    /// <summary>Takes row i up to its entry i, and overwrites the rows.</summary>
    public PositiveMatrix(double[][] lower)
    {
        _lower = lower;
        for (int i = 0; i < lower.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = lower[i][j];
                for (int k = 0; k < j; k++)
                {
                    rest -= lower[i][k] * lower[j][k];
                }

                lower[i][j] = j < i ? rest / lower[j][j] : Math.Sqrt(rest);
            }
        }
    }

    /// <summary>The vector that the matrix turns into this one.</summary>
    public double[] Solve(IEnumerable<double> product)
    {
        double[] x = [.. product];
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                x[i] -= _lower[i][j] * x[j];
            }

            x[i] /= _lower[i][i];
        }

        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= _lower[i][i];
            for (int j = 0; j < i; j++)
            {
                x[j] -= _lower[i][j] * x[i];
            }
        }

        return x;
    }
}
