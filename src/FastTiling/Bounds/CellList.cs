using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>
/// Local points with a value each, which can be sorted by cell so that those near a place are a few runs.
/// </summary>
internal struct CellList(int capacity, LocalFrame frame, Arena arena)
{
    /// <summary>A sort looks at the stop signal once in so many points, a few microseconds' work.</summary>
    private const int PointsPerLook = 1024;

    private readonly Block<int> starts = arena.Allocate<int>(frame.Cells + 2);

    public WeightedList Points { get; } = new(capacity, arena);

    public Block<float> Values { get; } = arena.Allocate<float>(capacity + Lanes.Padding);

    public int Count { get; set; }

    public readonly int Capacity => capacity;

    public readonly Local this[int index] => new(Points.X[index], Points.Y[index]);

    /// <summary>Does nothing if the list is full.</summary>
    public void Add(Local point, float value, int weight = 0)
    {
        if (Count == capacity)
            return;

        (Points.X[Count], Points.Y[Count]) = point;
        Values[Count] = value;
        Points.Weights[Count] = weight;
        Count++;
    }

    /// <summary>If it is stopped, the list is of no more use.</summary>
    public readonly void Sort(Arena arena, StopSignal stop)
    {
        if (stop.IsRaised)
            return;

        using Arena.Scope scope = arena.BeginScope();
        Block<int> x = arena.Copy(Points.X.Slice(0, Count));
        Block<int> y = arena.Copy(Points.Y.Slice(0, Count));
        Block<float> values = arena.Copy(Values.Slice(0, Count));
        Block<int> weights = arena.Copy(Points.Weights.Slice(0, Count));
        starts.Span.Clear();
        for (int i = 0; i < Count && !IsStoppedAt(i, stop); i++)
            starts[frame.CellOf(this[i]) + 2]++;
        int total = 0;
        foreach (ref int start in starts)
        {
            total += start;
            start = total;
        }

        for (int i = 0; i < Count && !IsStoppedAt(i, stop); i++)
        {
            int place = starts[frame.CellOf(new Local(x[i], y[i])) + 1]++;
            Points.X[place] = x[i];
            Points.Y[place] = y[i];
            Values[place] = values[i];
            Points.Weights[place] = weights[i];
        }
    }

    public readonly (int Start, int End) RunOf(int cell) => (starts[cell], starts[cell + 1]);

    public readonly (int First, int Last) ColumnsOf(int x0, int x1) =>
        (frame.ColumnOf(Math.Max(x0, 0)), Math.Min(frame.ColumnOf(x1), frame.Columns - 1));

    /// <summary>The points of one column of cells that may lie between two y.</summary>
    public readonly (int Start, int End) RunOf(int column, int y0, int y1) =>
        (starts[(column * frame.Rows) + frame.RowOf(Math.Max(y0, 0))],
            starts[(column * frame.Rows) + Math.Min(frame.RowOf(y1) + 1, frame.Rows)]);

    private static bool IsStoppedAt(int index, StopSignal stop) => index % PointsPerLook == 0 && stop.IsRaised;
}
