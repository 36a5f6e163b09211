namespace FastTiling.IO.Plots;

/// <summary>The picture's pixels that one colour fills. Its size follows the picture, not the input.</summary>
internal sealed class PlotLayer(PlotFrame frame)
{
    private readonly bool[] filled = new bool[frame.Width * frame.Height];

    /// <summary>
    /// Fills every pixel that the mask's specimen touches, so that no speck vanishes when scaled down.
    /// </summary>
    public void Fill(MaskImage mask, Calibration calibration) => Fill(mask, mask.Row, calibration);

    /// <summary>The same for other rows of the mask's size.</summary>
    public void Fill(MaskImage mask, Func<int, ReadOnlySpan<byte>> row, Calibration calibration)
    {
        Position Corner(int x, int y)
        {
            Position stage = calibration.ToStage(new Position(x * mask.Reduction.X, y * mask.Reduction.Y));
            return new Position(frame.X(stage.X), frame.Y(stage.Y));
        }

        for (int y = 0; y < mask.Height; y++)
        {
            foreach ((int start, int end) in Runs<byte>(row(y)))
                FillConvex([Corner(start, y), Corner(end, y), Corner(end, y + 1), Corner(start, y + 1)]);
        }
    }

    /// <summary>Fills a box of the given size in pixels around a position in stage coordinates.</summary>
    public void FillAround(double x, double y, double width, double height)
    {
        double left = Math.Round(frame.X(x) - width / 2), top = Math.Round(frame.Y(y) - height / 2);
        FillPixels(left, top, left + Math.Ceiling(width), top + Math.Ceiling(height));
    }

    /// <summary>Clears what another layer fills.</summary>
    public PlotLayer Without(PlotLayer other)
    {
        for (int i = 0; i < filled.Length; i++)
            filled[i] &= !other.filled[i];
        return this;
    }

    /// <summary>A line of some width around what is filled, so that it hides none of it.</summary>
    public PlotLayer Outline(int width)
    {
        var grown = new PlotLayer(frame);
        for (int y = 0; y < frame.Height; y++)
        {
            foreach ((int start, int end) in RunsInRow(y))
                grown.FillPixels(start - width, y - width, end + width, y + width + 1);
        }

        return grown.Without(this);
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

    /// <summary>Fills every pixel that a convex shape or a line touches; its corners are in pixels.</summary>
    public void FillConvex(ReadOnlySpan<Position> corners)
    {
        double top = double.MaxValue, bottom = double.MinValue;
        foreach (Position corner in corners)
            (top, bottom) = (Math.Min(top, corner.Y), Math.Max(bottom, corner.Y));

        double endRow = Math.Min(Math.Max(bottom, Math.Floor(top) + 1), frame.Height);
        for (double row = Math.Max(Math.Floor(top), 0); row < endRow; row++)
        {
            double left = double.MaxValue, right = double.MinValue;
            for (int i = 0; i < corners.Length; i++)
            {
                (Position from, Position to) = (corners[i], corners[(i + 1) % corners.Length]);
                if (Math.Max(from.Y, to.Y) < row || Math.Min(from.Y, to.Y) > row + 1)
                    continue;

                // The ends of the edge's part within this row.
                double slope = from.Y == to.Y ? 0 : (to.X - from.X) / (to.Y - from.Y);
                double first = from.X + (slope * (Math.Clamp(from.Y, row, row + 1) - from.Y));
                double last = to.X + (slope * (Math.Clamp(to.Y, row, row + 1) - to.Y));
                (left, right) = (Math.Min(left, Math.Min(first, last)), Math.Max(right, Math.Max(first, last)));
            }

            FillPixels(Math.Floor(left), row, Math.Max(Math.Ceiling(right), Math.Floor(left) + 1), row + 1);
        }
    }

    public void FillPixels(double left, double top, double right, double bottom)
    {
        int start = (int)Math.Clamp(left, 0, frame.Width), end = (int)Math.Clamp(right, start, frame.Width);
        for (int y = (int)Math.Max(top, 0); y < Math.Min(bottom, frame.Height); y++)
            filled.AsSpan(y * frame.Width + start, end - start).Fill(true);
    }
}
