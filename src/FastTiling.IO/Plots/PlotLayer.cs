namespace FastTiling.IO.Plots;

/// <summary>The picture's pixels that one colour fills. Its size follows the picture, not the input.</summary>
internal sealed class PlotLayer(PlotFrame frame)
{
    private readonly bool[] filled = new bool[frame.Width * frame.Height];

    /// <summary>Fills every pixel that the mask's specimen touches, so that no speck vanishes when scaled down.</summary>
    public void Fill(MaskImage mask)
    {
        for (int y = 0; y < mask.Height; y++)
        {
            foreach ((int start, int end) in Runs<byte>(mask.Row(y)))
                FillPixels(Math.Floor(frame.X(start)), Math.Floor(frame.Y(y)), Math.Ceiling(frame.X(end)), Math.Ceiling(frame.Y(y + 1)));
        }
    }

    /// <summary>Fills a box of the given size in pixels around a position in input coordinates.</summary>
    public void FillAround(double x, double y, double width, double height)
    {
        double left = Math.Round(frame.X(x) - width / 2), top = Math.Round(frame.Y(y) - height / 2);
        FillPixels(left, top, left + Math.Ceiling(width), top + Math.Ceiling(height));
    }

    /// <summary>The stretches of filled pixels in a row; each ends before its End.</summary>
    public List<(int Start, int End)> RunsInRow(int y) => Runs<bool>(filled.AsSpan(y * frame.Width, frame.Width));

    private static List<(int Start, int End)> Runs<T>(ReadOnlySpan<T> row)
        where T : struct, IEquatable<T>
    {
        List<(int, int)> runs = [];
        int end = 0;
        while (row[end..].IndexOfAnyExcept(default(T)) is >= 0 and int gap)
        {
            int start = end + gap, length = row[start..].IndexOf(default(T));
            end = length < 0 ? row.Length : start + length;
            runs.Add((start, end));
        }

        return runs;
    }

    private void FillPixels(double left, double top, double right, double bottom)
    {
        int start = (int)Math.Clamp(left, 0, frame.Width), end = (int)Math.Clamp(right, start, frame.Width);
        for (int y = (int)Math.Max(top, 0); y < Math.Min(bottom, frame.Height); y++)
            filled.AsSpan(y * frame.Width + start, end - start).Fill(true);
    }
}
