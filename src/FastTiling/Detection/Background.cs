using System.Numerics;

namespace FastTiling.Detection;

/// <summary>The empty slide's value in each channel and cell, and a sample of the cells in which it shows.</summary>
internal sealed record Background(float[][] Values, IReadOnlyList<int> GlassCells)
{
    /// <summary>While the surface grows, it takes in smooth cells within this share of the picture's range.</summary>
    private const float Reach = 1f / 40;

    private const int GrowingRounds = 8, TighteningRounds = 3;

    /// <summary>Three standard deviations, in medians of the absolute deviation.</summary>
    private const float Outlier = 4.5f;

    /// <summary>
    /// Starts level at the glass, takes in more cells as it bends toward them, and then sheds those that stand out.
    /// </summary>
    public static Background Stiff(Cells cells, GlassLevel glass, float step)
    {
        int[] smooth = [.. Quantiles.Indices(cells.Count).Where(glass.IsSmooth)];
        int[] near = glass.Voters;
        float noise = new Quantiles(near.Length, i => cells.Spread[near[i]]).Median;
        float floor = Math.Max(noise, step), tolerance = Math.Max(Reach * glass.Range, floor);
        for (int round = 0; round < GrowingRounds + TighteningRounds; round++)
        {
            var surface = new Quadratic(cells, cells.Level, near);
            float Distance(int cell) => Math.Abs(cells.Level[cell] - surface.At(cell));

            if (round >= GrowingRounds)
            {
                tolerance =
                    Math.Clamp(Outlier * new Quantiles(near.Length, i => Distance(near[i])).Median, floor, tolerance);
            }

            int[] next = Array.FindAll(smooth, cell => Distance(cell) <= tolerance);
            near = next.Length > 0 ? next : near;
        }

        return new Background(
            Array.ConvertAll(cells.Means, means => new Quadratic(cells, means, near).Everywhere()), near);
    }

    /// <summary>How far a cell lies above the background, averaged over the channels.</summary>
    public float Residual(Cells cells, int cell) =>
        cells.Level[cell]
            - (Values.Length == 1 ? Values[0][cell] : (Values[0][cell] + Values[1][cell] + Values[2][cell]) / 3);

    /// <summary>
    /// Replaces each pixel by how far it lies above the background, which is interpolated between the cells' middles.
    /// </summary>
    public void SubtractFrom(WorkImage image, Cells cells, int top, int bottom)
    {
        var between = new float[cells.Width + 2];
        for (int channel = 0; channel < Values.Length; channel++)
        {
            for (int y = top; y < bottom; y++)
            {
                float place = Math.Clamp((y + 0.5f) / Cells.Side - 0.5f, 0, cells.Height - 1);
                ReadOnlySpan<float> upper = Values[channel].AsSpan((int)place * cells.Width, cells.Width);
                ReadOnlySpan<float> lower =
                    Values[channel].AsSpan((int)MathF.Ceiling(place) * cells.Width, cells.Width);
                float weight = place - (int)place;
                for (int x = 0; x < upper.Length; x++)
                    between[x + 1] = upper[x] + (lower[x] - upper[x]) * weight;
                between[0] = between[1];
                between[^1] = between[^2];
                SubtractRow(between, image.RowOf(image.Planes[channel], y));
            }
        }
    }

    /// <summary><paramref name="cells"/> has one more at each end.</summary>
    private static void SubtractRow(ReadOnlySpan<float> cells, Span<float> row)
    {
        Vector4 fromLeft = new(3 / 8f, 1 / 8f, 0, 0), fromRight = new(0, 0, 1 / 8f, 3 / 8f);
        for (int x = 0, cell = 1; x < row.Length; x += Cells.Side, cell++)
        {
            float own = cells[cell];
            var values = new Vector4(own) + fromLeft * (cells[cell - 1] - own) + fromRight * (cells[cell + 1] - own);
            if (x + Cells.Side <= row.Length)
            {
                (new Vector4(row[x..]) - values).CopyTo(row[x..]);
                continue;
            }

            for (int i = 0; x + i < row.Length; i++)
                row[x + i] -= values[i];
        }
    }
}
