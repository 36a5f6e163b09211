using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Points;

/// <summary>
/// Closes the wide empty gaps of one axis, and reopens them for the tiles' centres. No tile spans such a gap,
/// so nothing is lost, and a far outlier or a huge offset then costs neither memory nor precision.
/// </summary>
/// <remarks>
/// The map is a sorted list of segments, each with its true range and its new start. They are laid out two tiles or
/// more apart.
/// </remarks>
internal readonly struct GapMap(Block<GapMap.Segment> segments, double tileSize)
{
    // In tiles. Safely more than a tile spans with the tolerance of coverage.
    private const double WideGap = 1.001;

    public bool IsInUse => segments.Length > 0;

    /// <summary>Whether points that one tile could hold were spread out or parted.</summary>
    public bool Distorts
    {
        get
        {
            for (int i = 0; i < segments.Length; i++)
            {
                if (segments[i].Stretch != 1 || (i > 0 && segments[i].Min - segments[i - 1].Max <= WideGap * tileSize))
                    return true;
            }

            return false;
        }
    }

    /// <summary>Rewrites the coordinates in place.</summary>
    /// <param name="values">The coordinates along one axis.</param>
    /// <param name="tileSize">The tile's extent along it.</param>
    /// <param name="pitch">The grid's pitch, whose phase is kept across gaps.</param>
    /// <param name="rounding">How the tile bears a rounded centre.</param>
    /// <param name="arena">Holds the map.</param>
    public static GapMap Close(Block<double> values, double tileSize, double pitch, Rounding rounding, Arena arena)
    {
        var precision = new CentrePrecision(tileSize, rounding);
        var slots = new SlotTable(tileSize, precision.TooCoarseFrom, arena);
        foreach (double value in values)
            slots.Add(value + 0.0, arena);

        BlockList<Segment> segments = arena.AllocateList<Segment>(slots.Count);
        using (arena.BeginScope())
        {
            foreach (Spot key in slots.InOrder(arena))
            {
                ref SlotTable.Slot slot = ref slots[(int)key.Y];
                if (segments.Count > 0 && Joins(segments[segments.Count - 1].Max, slot.Min, tileSize, precision))
                    segments[segments.Count - 1].Max = slot.Max;
                else
                    segments.Add(new Segment { Min = slot.Min, Max = slot.Max });
                slot.Segment = segments.Count - 1;
            }
        }

        LayOut(segments.Items, tileSize, pitch, precision);
        foreach (ref double value in values)
        {
            ref Segment segment = ref segments[slots.SegmentOf(value + 0.0)];
            value = segment.Start + ((value - segment.Min) * segment.Stretch);
        }

        return new GapMap(segments.Items, tileSize);
    }

    /// <summary>
    /// The caller's coordinate of a tile's centre, and whether it lies too far out to be moved at all.
    /// </summary>
    public (double Centre, bool IsFar) Reopen(double centre)
    {
        int low = 0, high = segments.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (segments[middle].Start - tileSize <= centre)
                low = middle;
            else
                high = middle - 1;
        }

        Segment segment = segments[low];
        double value = segment.Min + ((centre - segment.Start) / segment.Stretch);

        // A centre moved onto its points' range still covers them, and a lone value is then hit exactly.
        return (segment.IsFar ? Math.Clamp(value, segment.Min, segment.Max) : value, segment.IsFar);
    }

    private static bool Joins(double end, double next, double tileSize, CentrePrecision precision) =>
        next - end <= WideGap * tileSize && Math.Max(-end, next) < precision.TooCoarseFrom;

    private static void LayOut(Block<Segment> segments, double tileSize, double pitch, CentrePrecision precision)
    {
        double free = 0, anchor = double.NaN;
        foreach (ref Segment segment in segments)
        {
            segment.IsFar = precision.IsFar(segment.Min, segment.Max);
            segment.Stretch = precision.StretchFor(segment.Min, segment.Max);
            if (!segment.IsFar && double.IsNaN(anchor))
                anchor = segment.Min;
            double phase = segment.IsFar ? 0 : (segment.Min - anchor) % pitch;
            segment.Start = (Math.Ceiling((free - phase) / pitch) * pitch) + phase;
            free = segment.Start + ((segment.Max - segment.Min) * segment.Stretch) + (2 * tileSize);
        }
    }

    /// <summary>A stretch of the axis without a wide gap, and where it starts once the gaps are closed.</summary>
    internal struct Segment
    {
        public double Min, Max, Start, Stretch;
        public bool IsFar;
    }
}
