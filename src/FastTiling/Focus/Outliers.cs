namespace FastTiling.Focus;

/// <summary>Finds measurements that miss the plane of their neighbours by far more than the rest miss theirs.</summary>
/// <remarks>
/// An outlier makes its neighbours look wrong too, and two can hide each other. So the worst points are set aside in
/// turn, and each is judged by the rest without it, as in Rosner's test.
/// </remarks>
internal sealed class Outliers(Samples samples)
{
    /// <summary>Enough to outvote an outlier among them, and few enough to follow a warped slide.</summary>
    private const int Neighbours = 10;

    /// <summary>The median misses that make an outlier among many points: about five standard deviations.</summary>
    private const double Limit = 7.5;

    /// <summary>Widens the limit as Student's t does, when few points are left to show the scatter.</summary>
    private const double Caution = 20;

    /// <summary>Under 0.1 µm for each mm to the nearest point, a miss is harmless however well the rest agree.</summary>
    private const double HarmlessSlope = 1e-4;

    /// <summary>The search ends after this many suspects in a row were cleared.</summary>
    private const int Patience = 3;

    private readonly FocusPoint[] points = samples.Points;
    private readonly bool[] isAside = new bool[samples.Points.Length];
    private readonly Miss[] misses = new Miss[samples.Points.Length];

    public bool[] Find(FocusSpread spread)
    {
        bool[] isOutlier = new bool[points.Length];
        int spare = points.Length - Plane.Unknowns(spread), mostSuspects = Math.Min(spare / 2, points.Length / 3);
        if (mostSuspects < 1)
            return isOutlier;

        for (int i = 0; i < points.Length; i++)
            misses[i] = MissOf(i);
        List<int> pending = [];
        for (int suspects = 1; suspects <= mostSuspects && pending.Count < Patience; suspects++)
        {
            int worst = SetWorstAside();
            pending.Add(worst);
            double freedom = spare - suspects;
            double limit = Limit * (1 + (Caution / (freedom * freedom))) * MedianMiss();
            if (misses[worst].Size <= Math.Max(limit, misses[worst].Harmless))
                continue;

            foreach (int suspect in pending)
                isOutlier[suspect] = MissOf(suspect).Size > Math.Max(limit, misses[suspect].Harmless);
            pending.Clear();
        }

        return isOutlier;
    }

    private static double SquaredDistance(FocusPoint a, FocusPoint b) =>
        ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));

    private int SetWorstAside()
    {
        int worst = Array.IndexOf(isAside, false);
        for (int i = worst; i < points.Length; i++)
            worst = !isAside[i] && misses[i].Size > misses[worst].Size ? i : worst;
        isAside[worst] = true;
        for (int i = 0; i < points.Length; i++)
        {
            if (!isAside[i] && SquaredDistance(points[i], points[worst]) <= misses[i].SquaredReach)
                misses[i] = MissOf(i);
        }

        return worst;
    }

    private double MedianMiss()
    {
        List<double> sizes = [];
        for (int i = 0; i < points.Length; i++)
        {
            if (!isAside[i])
                sizes.Add(misses[i].Size);
        }

        sizes.Sort();
        return sizes[sizes.Count / 2];
    }

    private Miss MissOf(int index)
    {
        FocusPoint point = points[index];
        Span<FocusPoint> nearest = stackalloc FocusPoint[Neighbours + 1];
        Span<double> squares = stackalloc double[Neighbours + 1];
        int count = 0;
        for (int i = 0; i < points.Length; i++)
        {
            double square = SquaredDistance(points[i], point);
            if (i == index || isAside[i] || (count == Neighbours && square >= squares[count - 1]))
                continue;

            int slot = count;
            for (; slot > 0 && squares[slot - 1] > square; slot--)
            {
                squares[slot] = squares[slot - 1];
                nearest[slot] = nearest[slot - 1];
            }

            squares[slot] = square;
            nearest[slot] = points[i];
            count = Math.Min(count + 1, Neighbours);
        }

        var plane = new Plane(nearest[..count]);
        nearest[count] = point;
        bool aloneShowsTilt = Plane.Unknowns(new Plane(nearest[..(count + 1)]).Spread) > Plane.Unknowns(plane.Spread);
        double deviation = Math.Sqrt(1 + plane.VarianceAt(point.X, point.Y));
        double size = aloneShowsTilt ? 0 : Math.Abs(point.Z - plane.At(point.X, point.Y)) / deviation;

        // A repeated place has no distance to its twin, so the next place stands in.
        int apart = Math.Max(squares[..count].IndexOfAnyExcept(0), 0);
        return new Miss(size, HarmlessSlope * Math.Sqrt(squares[apart]) * samples.Extent, squares[count - 1]);
    }

    /// <summary>A miss as if the neighbours' plane were certain, the most that is harmless, and how far they lie.</summary>
    private readonly record struct Miss(double Size, double Harmless, double SquaredReach);
}
