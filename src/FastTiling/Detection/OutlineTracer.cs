namespace FastTiling.Detection;

/// <summary>Traces the rings of each 8-connected piece from its runs, so that the work follows the outlines.</summary>
/// <remarks>
/// Run r has the side 2r, which goes up its left end, and 2r + 1, which goes down its right end. Each run begins as a
/// ring of these two, and rings are spliced wherever runs touch.
/// </remarks>
internal sealed class OutlineTracer
{
    private const int Traced = -1;

    private readonly (double X, double Y) pixel;
    private readonly int[] nextSide;

    /// <summary>For each run, an earlier one of its piece; the first run of a piece has itself.</summary>
    private readonly int[] parent;

    public OutlineTracer(LabelRuns image, (double X, double Y) pixel)
    {
        ReadOnlySpan<LabelRuns.Run> runs = image.All;
        this.pixel = pixel;
        nextSide = new int[checked(2 * runs.Length)];
        parent = new int[runs.Length];
        Splice(runs);

        int[] nextRun = ChainPieces();
        for (int first = 0; first < runs.Length; first++)
        {
            if (parent[first] != first)
                continue;

            // The first run's left side is on the outline, and every hole has some run's left side too.
            for (int run = first; run >= 0; run = nextRun[run])
            {
                if (nextSide[2 * run] != Traced)
                    TraceRing(runs, 2 * run);
            }

            PieceEnds.Add(RingEnds.Count);
            Labels.Add(runs[first].Label);
        }
    }

    public List<double> X { get; } = [];

    public List<double> Y { get; } = [];

    public List<int> RingEnds { get; } = [];

    public List<int> PieceEnds { get; } = [];

    public List<int> Labels { get; } = [];

    private static Position EndOf(ReadOnlySpan<LabelRuns.Run> runs, int side)
    {
        LabelRuns.Run run = runs[side / 2];
        return side % 2 == 0 ? new Position(run.Start, run.Row) : new Position(run.End, run.Row + 1);
    }

    private void Splice(ReadOnlySpan<LabelRuns.Run> runs)
    {
        int candidate = 0;
        for (int below = 0; below < runs.Length; below++)
        {
            LabelRuns.Run run = runs[below];
            int rowAbove = run.Row - 1;
            while (runs[candidate].Row < rowAbove
                || (runs[candidate].Row == rowAbove && runs[candidate].End < run.Start))
            {
                candidate++;
            }

            int left = 2 * below, right = left + 1, beforeRight = left;
            parent[below] = below;
            nextSide[right] = left;
            for (int above = candidate; runs[above].Row == rowAbove && runs[above].Start <= run.End; above++)
            {
                if (runs[above].Label != run.Label)
                    continue;

                int rightAbove = (2 * above) + 1;
                nextSide[beforeRight] = nextSide[rightAbove];
                beforeRight = rightAbove;
                Join(above, below);
            }

            nextSide[beforeRight] = right;
        }
    }

    private void Join(int one, int other)
    {
        one = FirstOfPiece(one);
        other = FirstOfPiece(other);
        parent[Math.Max(one, other)] = Math.Min(one, other);
    }

    private int FirstOfPiece(int run)
    {
        while (parent[run] != run)
        {
            parent[run] = parent[parent[run]];
            run = parent[run];
        }

        return run;
    }

    /// <summary>For each run, the next one of its piece, or -1.</summary>
    private int[] ChainPieces()
    {
        int[] nextRun = new int[parent.Length];
        Array.Fill(nextRun, -1);
        for (int run = parent.Length - 1; run >= 0; run--)
        {
            int first = FirstOfPiece(run);
            if (first == run)
                continue;

            nextRun[run] = nextRun[first];
            nextRun[first] = run;
        }

        return nextRun;
    }

    private void TraceRing(ReadOnlySpan<LabelRuns.Run> runs, int side)
    {
        while (nextSide[side] != Traced)
        {
            int next = nextSide[side];
            Position corner = EndOf(runs, side);
            double nextX = EndOf(runs, next).X;
            if (nextX != corner.X)
            {
                AddVertex(corner.X, corner.Y);
                AddVertex(nextX, corner.Y);
            }

            nextSide[side] = Traced;
            side = next;
        }

        RingEnds.Add(X.Count);
    }

    private void AddVertex(double x, double y)
    {
        X.Add(x * pixel.X);
        Y.Add(y * pixel.Y);
    }
}
