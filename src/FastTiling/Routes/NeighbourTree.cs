using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>A node and the cost of going there.</summary>
internal readonly record struct Link(int Node, double Cost);

/// <summary>
/// A k-d tree that lists near neighbours. It splits at medians, so its depth does not depend on the layout.
/// </summary>
/// <remarks>
/// The entries are one array, of which a branch is a range that splits in its middle. The root is branch 1, and the
/// halves of branch b are 2b and 2b + 1, so only the splits are stored.
/// </remarks>
internal ref struct NeighbourTree
{
    // So few entries are scanned faster than they are split.
    private const int LeafSize = 8;

    // A branch of so few entries is built too soon to be worth a look at the clock.
    private const int QuicklyBuilt = 256;

    // Seen from afar, all of a cluster is equally near; a query settles for what this many leaves hold.
    private const int MostLeaves = 32;

    private readonly Span<Entry> entries;
    private readonly Span<Split> splits;
    private readonly TravelMetric metric;
    private SplitMix random = new(1);
    private Span<Link> nearest;
    private Entry query;
    private int leavesLeft;

    private NeighbourTree(in Sites sites, Block<int> nodes, Arena arena)
    {
        entries = arena.Allocate<Entry>(nodes.Length).Span;
        splits = arena.Allocate<Split>((2L * nodes.Length / LeafSize) + 2).Span;
        metric = sites.Metric;
        for (int i = 0; i < nodes.Length; i++)
            entries[i] = new Entry(sites.Points[nodes[i]].X, sites.Points[nodes[i]].Y, nodes[i]);
    }

    /// <summary>
    /// Gives each of the nodes its nearest among them, nearest first, at <c>node * width</c>. There must be more nodes
    /// than that width.
    /// </summary>
    public static bool TryList(
        in Sites sites, Block<int> nodes, int width, Block<int> lists, StopSignal stop, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        var tree = new NeighbourTree(sites, nodes, arena) { nearest = arena.Allocate<Link>(width).Span };
        tree.Build(1, 0, nodes.Length, stop);
        if (stop.IsRaised)
            return false;
        for (int i = 0; i < nodes.Length && !stop.IsRaisedAt(i); i++)
        {
            tree.query = tree.entries[i];
            tree.leavesLeft = MostLeaves;
            tree.nearest.Fill(new Link(-1, double.PositiveInfinity));
            tree.Search(1, 0, nodes.Length, i);
            for (int k = 0; k < width; k++)
                lists[(tree.query.Node * width) + k] = tree.nearest[k].Node;
        }

        return !stop.IsRaised;
    }

    private void Build(int branch, int start, int end, StopSignal stop)
    {
        if (end - start <= LeafSize || (end - start > QuicklyBuilt && stop.IsRaised))
            return;
        double left = entries[start].X, right = left;
        double low = entries[start].Y, high = low;
        foreach (Entry entry in entries[start..end])
        {
            (left, right) = (double.MinNative(left, entry.X), double.MaxNative(right, entry.X));
            (low, high) = (double.MinNative(low, entry.Y), double.MaxNative(high, entry.Y));
        }

        bool byX = right - left >= high - low;
        int middle = start + ((end - start) / 2);
        Select(start, end - 1, middle, byX);
        splits[branch] = new Split(entries[middle].Along(byX), byX);
        Build(2 * branch, start, middle, stop);
        Build((2 * branch) + 1, middle, end, stop);
    }

    /// <summary>Quickselect. Both scans stop at equal keys, which keeps it linear on lattices.</summary>
    private void Select(int first, int last, int wanted, bool byX)
    {
        Span<Entry> items = entries;
        while (first < last)
        {
            double pivot = items[first + random.Below(last - first + 1)].Along(byX);
            int up = first;
            int down = last;
            while (up <= down)
            {
                while (items[up].Along(byX) < pivot)
                    up++;
                while (items[down].Along(byX) > pivot)
                    down--;
                if (up > down)
                    break;
                (items[up], items[down]) = (items[down], items[up]);
                up++;
                down--;
            }

            if (down < wanted)
                first = up;
            if (wanted < up)
                last = down;
        }
    }

    private void Search(int branch, int start, int end, int home)
    {
        while (end - start > LeafSize)
        {
            int middle = start + ((end - start) / 2);
            bool isBelow = home < middle;
            double distance = Math.Abs(query.Along(splits[branch].ByX) - splits[branch].At);
            if (home < start || home >= end)
                isBelow = query.Along(splits[branch].ByX) < splits[branch].At;
            Search((2 * branch) + (isBelow ? 0 : 1), isBelow ? start : middle, isBelow ? middle : end, home);
            if (distance >= nearest[^1].Cost || leavesLeft <= 0)
                return;
            branch = (2 * branch) + (isBelow ? 1 : 0);
            (start, end) = isBelow ? (middle, end) : (start, middle);
        }

        leavesLeft--;
        Span<Link> best = nearest;
        foreach (ref Entry entry in entries[start..end])
        {
            double cost = Travel.OfMove(entry.X - query.X, entry.Y - query.Y, metric);
            if (cost >= best[^1].Cost || entry.Node == query.Node)
                continue;
            int place = best.Length - 1;
            for (; place > 0 && cost < best[place - 1].Cost; place--)
                best[place] = best[place - 1];
            best[place] = new Link(entry.Node, cost);
        }
    }

    private readonly record struct Entry(double X, double Y, int Node)
    {
        public double Along(bool x) => x ? X : Y;
    }

    private readonly record struct Split(double At, bool ByX);
}
