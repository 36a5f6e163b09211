using System.Runtime.CompilerServices;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>
/// Sequential 3-opt over neighbour lists, which takes in 2-opt and Or-opt, and double-bridge kicks. As is usual,
/// a move cuts t1-t2, joins t2-t3, cuts t3-t4, and either closes or joins t4-t5, cuts t5-t6 and joins t6-t1.
/// </summary>
/// <remarks>
/// A ring-shaped queue holds the nodes whose edges have changed, and only from those are moves tried. A node's
/// neighbours lie at node * width, nearest first, so a scan ends at the first that costs more than was saved.
/// </remarks>
internal struct TourSearch
{
    // A move must win more than rounding could, or two moves might undo each other for ever.
    private const double Doubt = 1 + 1e-12;

    // Short parts keep a kick, and its repair, in one place.
    private const int LongestKickedPart = 30;

    // Keeps a descent linear in the nodes, whatever their layout.
    private const int MostVisitsPerNode = 30;

    // Without a cap the reversals would make the work quadratic. A deadline leaves time for longer ones.
    private const int LongestQuickReversal = 5000;
    private const int LongestThoroughReversal = 25_000;

    private readonly Sites sites;
    private readonly Block<int> neighbours, queue;
    private readonly Block<bool> isQueued;
    private readonly int width, longestReversal;
    private readonly StopSignal stop;
    private Tour tour;
    private int head, queued;
    private double gain;

    public TourSearch(
        in Sites sites,
        Block<int> neighbours,
        int width,
        Block<int> cycle,
        RouteEffort effort,
        StopSignal stop,
        Arena arena)
    {
        this.sites = sites;
        this.neighbours = neighbours;
        this.width = width;
        this.stop = stop;
        tour = new Tour(cycle, arena);
        queue = arena.Allocate<int>(cycle.Length);
        isQueued = arena.AllocateFilled<bool>(cycle.Length);
        longestReversal = effort == RouteEffort.Thorough ? LongestThoroughReversal : LongestQuickReversal;
        foreach (int node in cycle)
            Wake(node);
    }

    /// <summary>Descends to a local optimum, then kicks it so many times and keeps what is no worse.</summary>
    public void Run(long kicks)
    {
        Descend(mayRollBack: false);
        var random = new SplitMix(1);
        for (long kick = 0; kick < kicks && tour.Length > 4 && !stop.IsRaised; kick++)
        {
            tour.Commit();
            Kick(ref random);
            Descend(mayRollBack: true);
            if (gain < 0)
                tour.RollBack();
        }
    }

    private void Descend(bool mayRollBack)
    {
        long most = (long)MostVisitsPerNode * tour.Length;
        for (long visit = 0; queued > 0 && visit < most; visit++)
        {
            if (stop.IsRaisedAt(visit) || (mayRollBack && !tour.HasJournalRoom))
                return;

            int node = queue[head];
            head = head + 1 == queue.Length ? 0 : head + 1;
            queued--;
            isQueued[node] = false;
            if (!TryMove(node, 1))
                TryMove(node, -1);
        }
    }

    /// <summary>Puts three short neighbouring parts in the opposite order, which no one move undoes.</summary>
    private void Kick(ref SplitMix random)
    {
        int most = Math.Min(LongestKickedPart, (tour.Length - 2) / 3);
        int before = random.Below(tour.Length);
        int a = tour.After(before, 1), aEnd = tour.After(a, random.Below(most));
        int b = tour.After(aEnd, 1), bEnd = tour.After(b, random.Below(most));
        int c = tour.After(bEnd, 1), cEnd = tour.After(c, random.Below(most));
        int after = tour.After(cEnd, 1);
        gain = sites.Saving(before, a) + sites.Saving(aEnd, b) + sites.Saving(bEnd, c) + sites.Saving(cEnd, after)
            - (sites.Cost(before, c) + sites.Cost(cEnd, b) + sites.Cost(bEnd, a) + sites.Cost(aEnd, after));
        if (double.IsInfinity(gain))
            return;
        tour.Reverse(before, a, cEnd);
        tour.Reverse(before, cEnd, c);
        tour.Reverse(cEnd, bEnd, b);
        tour.Reverse(bEnd, aEnd, a);
        Accept(0, [before, a, aEnd, b, bEnd, c, cEnd, after]);
    }

    private bool TryMove(int t2, int step)
    {
        int t1 = tour.After(t2, -step);
        int beyond = tour.After(t2, step);
        double cut = sites.Saving(t1, t2);
        for (int k = FirstCandidate(t2, cut); k < width && t2 != sites.Gap; k++)
        {
            int t3 = Candidate(t2, k);
            double joined = sites.Cost(t2, t3);
            if (joined >= cut)
                break;
            if (t3 == t1 || t3 == beyond)
                continue;

            int t4 = tour.After(t3, -step);
            double cutTwo = cut + sites.Saving(t3, t4);
            double closed = joined + sites.Cost(t4, t1);
            if (cutTwo > closed * Doubt && tour.Reach(t2, t3, t3) <= longestReversal)
            {
                tour.Reverse(t1, t2, t4);
                return Accept(cutTwo - closed, [t1, t2, t3, t4]);
            }

            if (TryAfterReversal(t1, t2, t3, t4, step, cutTwo, joined))
                return true;
            t4 = tour.After(t3, step);
            if (TryOpenLoop(t1, t2, t3, t4, step, cut + sites.Saving(t3, t4), joined))
                return true;
        }

        return false;
    }

    /// <summary>With t4 before t3, the first two cuts are a 2-opt move, and a second may follow.</summary>
    private bool TryAfterReversal(int t1, int t2, int t3, int t4, int step, double cut, double joined)
    {
        for (int k = FirstCandidate(t4, cut - joined); k < width && t4 != sites.Gap; k++)
        {
            int t5 = Candidate(t4, k);
            double joinedTwo = joined + sites.Cost(t4, t5);
            if (joinedTwo >= cut)
                break;
            if (t5 == t1 || t5 == t3)
                continue;
            int t6 = tour.After(t5, tour.Steps(t2, t5, step) < tour.Steps(t2, t4, step) ? step : -step);
            if (t6 == t4 || !Pays(t1, t3, t5, t6, cut, joinedTwo, out double won))
                continue;
            tour.Reverse(t1, t2, t4);
            tour.Reverse(t1, t4, t6);
            return Accept(won, [t1, t2, t3, t4, t5, t6]);
        }

        return false;
    }

    /// <summary>With t4 after t3, the path from t2 to t3 has become a loop, which the third cut must open.</summary>
    private bool TryOpenLoop(int t1, int t2, int t3, int t4, int step, double cut, double joined)
    {
        for (int k = FirstCandidate(t4, cut - joined); k < width && t4 != sites.Gap; k++)
        {
            int t5 = Candidate(t4, k);
            double joinedTwo = joined + sites.Cost(t4, t5);
            if (joinedTwo >= cut)
                break;
            if (tour.Steps(t2, t5, step) >= tour.Steps(t2, t3, step))
                continue;

            int t6 = tour.After(t5, step);
            if (Pays(t1, t3, t5, t6, cut, joinedTwo, out double won))
            {
                tour.Reverse(t1, t2, t3);
                tour.Reverse(t1, t3, t6);
                tour.Reverse(t3, t5, t2);
                return Accept(won, [t1, t2, t3, t4, t5, t6]);
            }

            t6 = tour.After(t5, -step);
            if (t5 != t2 && Pays(t1, t3, t5, t6, cut, joinedTwo, out won))
            {
                tour.Reverse(t1, t2, t6);
                tour.Reverse(t2, t5, t3);
                return Accept(won, [t1, t2, t3, t4, t5, t6]);
            }
        }

        return false;
    }

    /// <summary>The gap, at -1, comes before a node's neighbours, unless it lies too far away to pay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int FirstCandidate(int node, double saved) =>
        sites.Gap < 0 || (sites.HasEnd && sites.Cost(node, sites.Gap) >= saved) ? 0 : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Candidate(int node, int k) => k < 0 ? sites.Gap : neighbours[(node * width) + k];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Pays(int t1, int t3, int t5, int t6, double cut, double joined, out double won)
    {
        cut += sites.Saving(t5, t6);
        joined += sites.Cost(t6, t1);
        won = cut - joined;
        return cut > joined * Doubt && tour.Reach(t1, t3, t5) <= longestReversal;
    }

    private bool Accept(double won, ReadOnlySpan<int> touched)
    {
        gain += won;
        foreach (int node in touched)
            Wake(node);
        return true;
    }

    private void Wake(int node)
    {
        if (isQueued[node])
            return;
        int tail = head + queued;
        queued++;
        queue[tail < queue.Length ? tail : tail - queue.Length] = node;
        isQueued[node] = true;
    }
}
