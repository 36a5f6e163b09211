using CommunityToolkit.HighPerformance;

namespace FastTiling.Detection;

/// <summary>Visits the 8-connected pieces of a mask's non-zero pixels, with a bit a pixel and the runs of one piece.</summary>
internal ref struct PieceWalker(Span2D<byte> mask)
{
    private readonly Span2D<byte> _mask = mask;

    /// <summary>Set at the first pixel of each run that has been reached.</summary>
    private readonly ulong[] _reached = new ulong[(((long)mask.Width * mask.Height) + 63) / 64];
    private readonly List<(int Y, int Start, int End)> _runs = [];
    private int _x, _y;

    /// <summary>The number of pixels in the current piece.</summary>
    public long Area { get; private set; }

    /// <summary>Its horizontal runs.</summary>
    public readonly IReadOnlyList<(int Y, int Start, int End)> Runs => _runs;

    public bool MoveNext()
    {
        _runs.Clear();
        Area = 0;
        while (_runs.Count == 0 && _y < _mask.Height)
        {
            int gap = _mask.GetRowSpan(_y)[_x..].IndexOfAnyExcept((byte)0);
            (_x, _y) = gap < 0 ? (0, _y + 1) : (Reach(_x + gap, _y), _y);
        }

        for (int i = 0; i < _runs.Count; i++)
        {
            (int y, int start, int end) = _runs[i];
            ReachTouching(y - 1, start, end);
            ReachTouching(y + 1, start, end);
        }

        return _runs.Count > 0;
    }

    public readonly void Fill(byte value)
    {
        foreach ((int y, int start, int end) in _runs)
            _mask.GetRowSpan(y)[start..end].Fill(value);
    }

    public readonly long Count(byte value)
    {
        long count = 0;
        foreach ((int y, int start, int end) in _runs)
            count += System.MemoryExtensions.Count(_mask.GetRowSpan(y)[start..end], value);
        return count;
    }

    /// <summary>How much of the mask's edge the piece lies against.</summary>
    public readonly long EdgeLength()
    {
        long length = 0;
        foreach ((int y, int start, int end) in _runs)
            length += (y == 0 || y == _mask.Height - 1 ? end - start : 0) + (start == 0 ? 1L : 0) + (end == _mask.Width ? 1 : 0);
        return length;
    }

    private void ReachTouching(int y, int start, int end)
    {
        if (y < 0 || y >= _mask.Height)
            return;
        Span<byte> row = _mask.GetRowSpan(y);
        for (int x = Math.Max(0, start - 1); x <= end && x < row.Length;)
            x = row[x] == 0 ? x + 1 : Reach(x, y);
    }

    /// <summary>Adds the run through a pixel to the piece unless it was reached before, and returns its end.</summary>
    private int Reach(int x, int y)
    {
        Span<byte> row = _mask.GetRowSpan(y);
        int start = row[..x].LastIndexOf((byte)0) + 1, length = System.MemoryExtensions.IndexOf(row[x..], (byte)0);
        int end = length < 0 ? row.Length : x + length;
        long index = ((long)y * row.Length) + start;
        ulong bit = 1UL << (int)(index % 64);
        if ((_reached[index / 64] & bit) == 0)
        {
            _reached[index / 64] |= bit;
            _runs.Add((y, start, end));
            Area += end - start;
        }

        return end;
    }
}
