namespace FastTiling.Detection;

/// <summary>
/// A surface of the second degree over the cells. It follows uneven light, but is too stiff to follow a specimen.
/// </summary>
internal sealed class Quadratic
{
    private const int Terms = 6;

    /// <summary>A small penalty keeps the surface level where no cell holds it, and every pivot positive.</summary>
    private const double Penalty = 0.001;

    private readonly double[] coefficients = new double[Terms];
    private readonly Cells cells;

    /// <summary>Least squares through some cells' values, by the normal equations.</summary>
    public Quadratic(Cells cells, float[] values, IReadOnlyList<int> through)
    {
        this.cells = cells;
        Span<double> matrix = new double[Terms * Terms];
        double offset = values[through[0]];
        foreach (int cell in through)
        {
            double u = Place(cell % cells.Width, cells.Width), v = Place(cell / cells.Width, cells.Height);
            ReadOnlySpan<double> terms = [1, u, v, u * u, u * v, v * v];
            for (int i = 0; i < Terms; i++)
            {
                coefficients[i] += (values[cell] - offset) * terms[i];
                for (int j = 0; j < Terms; j++)
                    matrix[i * Terms + j] += terms[i] * terms[j];
            }
        }

        for (int i = 1; i < Terms; i++)
            matrix[i * Terms + i] += Penalty * through.Count;
        Solve(matrix, coefficients);
        coefficients[0] += offset;
    }

    public float At(int cell) => At(Place(cell % cells.Width, cells.Width), Place(cell / cells.Width, cells.Height));

    public float[] Everywhere()
    {
        var values = new float[cells.Count];
        double[] across = [.. Enumerable.Range(0, cells.Width).Select(x => Place(x, cells.Width))];
        for (int y = 0; y < cells.Height; y++)
        {
            double v = Place(y, cells.Height);
            for (int x = 0; x < across.Length; x++)
                values[y * across.Length + x] = At(across[x], v);
        }

        return values;
    }

    private static double Place(int index, int length) => (2 * index + 1.0) / length - 1;

    private static void Solve(Span<double> matrix, double[] sums)
    {
        for (int pivot = 0; pivot < Terms; pivot++)
        {
            for (int i = 0; i < Terms; i++)
            {
                double factor = i == pivot ? 0 : matrix[i * Terms + pivot] / matrix[pivot * Terms + pivot];
                sums[i] -= sums[pivot] * factor;
                for (int j = 0; j < Terms; j++)
                    matrix[i * Terms + j] -= factor * matrix[pivot * Terms + j];
            }
        }

        for (int i = 0; i < Terms; i++)
            sums[i] /= matrix[i * Terms + i];
    }

    private float At(double u, double v)
    {
        double[] c = coefficients;
        return (float)(c[0] + (c[1] + c[3] * u + c[4] * v) * u + (c[2] + c[5] * v) * v);
    }
}
