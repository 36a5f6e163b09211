namespace FastTiling.Detection;

/// <summary>
/// A background that follows the glass itself, for shading that repeats in each stitched field and for halos. It could
/// follow a smooth specimen too, so it is used only where much of the glass lies off the stiff surface.
/// </summary>
internal static class Shading
{
    /// <summary>
    /// Shading bends by less than this share of the picture's range from cell to cell; an edge bends by more.
    /// </summary>
    private const float MostCurvature = 0.02f;

    /// <summary>
    /// A gentle area is glass if it has this share of the picture, and lies within <see cref="MostDepth"/> of the
    /// surface.
    /// </summary>
    private const double LeastShare = 0.003;

    private const float MostDepth = 0.35f;

    /// <summary>
    /// The glass is shaded if a quarter of it lies farther than this share of the range from the surface.
    /// </summary>
    private const float Uneven = 0.025f;

    /// <summary>Null if the stiff surface serves.</summary>
    public static Background? Follow(Cells cells, GlassLevel glass, Background stiff, float step)
    {
        float noise = new Quantiles(stiff.GlassCells.Count, i => cells.Spread[stiff.GlassCells[i]]).Median;
        float mostCurvature = Math.Max(MostCurvature * glass.Range, 2 * Math.Max(noise, step));
        bool IsGentle(int cell) =>
            glass.IsSmooth(cell) && cells.Curvature(cell) <= mostCurvature
                && !IsTinted(cells, stiff, cell, noise + step);
        bool IsUneven(Func<int, bool> isGlass) =>
            new Quantiles(cells.Count, i => isGlass(i) ? Math.Abs(stiff.Residual(cells, i)) : float.NaN)[0.75]
                > Math.Max(Uneven * glass.Range, noise + step);

        if (!IsUneven(IsGentle))
            return null;

        long least = (long)(LeastShare * cells.Level.Count(level => !float.IsNaN(level)));
        float Depth(Blob area) => new Quantiles(area.Runs.Count, i =>
        {
            PixelRun run = area.Runs[i];
            return Math.Abs(stiff.Residual(cells, run.Y * cells.Width + (run.Start + run.End) / 2));
        })[0.25];

        // An area is glass only if it joins or comes near the level of the surface; the inside of a smooth specimen
        // does neither.
        BitPlane shown =
            Blob.Where(cells.Where(IsGentle), area => area.Area >= least && Depth(area) <= MostDepth * glass.Range);
        bool IsShown(int cell) => shown[cell % cells.Width, cell / cells.Width];
        if (!IsUneven(IsShown))
            return null;

        float[][] values = Array.ConvertAll(cells.Means, means =>
            Fill([.. means.Select((mean, cell) => IsShown(cell) ? mean : float.NaN)], cells.Width, cells.Height));
        return new Background(values, [.. Quantiles.Indices(cells.Count).Where(IsShown)]);
    }

    /// <summary>Shading dims all colours alike.</summary>
    private static bool IsTinted(Cells cells, Background stiff, int cell, float noise)
    {
        float least = float.MaxValue, most = float.MinValue;
        for (int channel = 0; channel < cells.Means.Length; channel++)
        {
            float residual = cells.Means[channel][cell] - stiff.Values[channel][cell];
            least = Math.Min(least, residual);
            most = Math.Max(most, residual);
        }

        return most - least > 2 * noise + Math.Abs(most + least) / 8;
    }

    /// <summary>Fills the NaNs smoothly: from a picture of half the size, itself filled in the same way.</summary>
    private static float[] Fill(float[] values, int width, int height)
    {
        if (values.Length == 1)
            return values;

        int halfWidth = (width + 1) / 2, halfHeight = (height + 1) / 2;
        float[] half = new float[halfWidth * halfHeight], counts = new float[half.Length];
        for (int i = 0; i < values.Length; i++)
        {
            int parent = i / width / 2 * halfWidth + i % width / 2;
            half[parent] += float.IsNaN(values[i]) ? 0 : values[i];
            counts[parent] += float.IsNaN(values[i]) ? 0 : 1;
        }

        half = Fill([.. half.Select((sum, i) => sum / counts[i])], halfWidth, halfHeight);
        for (int i = 0; i < values.Length; i++)
        {
            if (!float.IsNaN(values[i]))
                continue;

            (int y, int x) = Math.DivRem(i, width);
            int otherX = Math.Clamp(x / 2 + (x % 2 == 0 ? -1 : 1), 0, halfWidth - 1);
            int otherY = Math.Clamp(y / 2 + (y % 2 == 0 ? -1 : 1), 0, halfHeight - 1);
            float Across(int row) => 0.75f * half[row * halfWidth + x / 2] + 0.25f * half[row * halfWidth + otherX];
            values[i] = 0.75f * Across(y / 2) + 0.25f * Across(otherY);
        }

        return values;
    }
}
