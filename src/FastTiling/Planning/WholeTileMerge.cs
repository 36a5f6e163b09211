using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Planning;

/// <summary>
/// Under an overlap the algorithms see a smaller tile, and their bound counts only solid specimen. The same problem
/// without the overlap gives a second bound, which counts thin parts too, and finds the pieces that fit in one tile and
/// so need no overlap. This takes the better of the two for each cluster of specimen.
/// </summary>
/// <remarks>
/// The sets' members are the plain groups, then the overlapped groups, then the plan's tiles. Whatever touches a plain
/// tile joins that tile's group, and no tile can join two plain groups, so the clusters are problems of their own.
/// </remarks>
internal readonly struct WholeTileMerge
{
    private readonly Outcome overlapped, plain;
    private readonly DisjointSets clusters;
    private readonly Block<Tally> tallies;
    private readonly Arena arena;

    /// <summary>Finds the clusters, or makes one of everything if <paramref name="isOne"/> is set.</summary>
    public WholeTileMerge(in Outcome overlapped, in Outcome plain, TileShape tile, bool isOne, Arena arena)
    {
        this.overlapped = overlapped;
        this.plain = plain;
        this.arena = arena;
        int members = FirstTile + overlapped.Centres.Length;
        clusters = new DisjointSets(members, arena);
        tallies = arena.AllocateFilled<Tally>(members);
        for (int member = 0; member < members && isOne; member++)
            clusters.Join(0, member);
        if (!isOne)
            JoinTouching(tile);

        for (int group = 0; group < FirstOverlapped; group++)
        {
            ref Tally tally = ref TallyOf(group);
            tally.PlainBound += plain.Claims.Groups[group].Bound;
            tally.PlainTiles += plain.Claims.Groups[group].Tiles;
            tally.PlainGroups++;
        }

        for (int group = 0; group < overlapped.Claims.Groups.Length; group++)
            TallyOf(FirstOverlapped + group).Bound += overlapped.Claims.Groups[group].Bound;
        for (int i = 0; i < overlapped.Centres.Length; i++)
            TallyOf(FirstTile + i).Tiles++;
    }

    private int FirstOverlapped => plain.Claims.Groups.Length;

    private int FirstTile => FirstOverlapped + overlapped.Claims.Groups.Length;

    public int LowerBound()
    {
        int total = 0;
        foreach (ref Tally tally in tallies)
            total += Math.Max(tally.Bound, tally.PlainBound);
        return total;
    }

    public Block<WeightedPoint> Certificate()
    {
        BlockList<WeightedPoint> points =
            arena.AllocateList<WeightedPoint>((long)overlapped.Certificate.Length + plain.Certificate.Length);
        AddProofs(overlapped, FirstOverlapped, isPlain: false, ref points);
        AddProofs(plain, 0, isPlain: true, ref points);
        return points.Items;
    }

    /// <summary>
    /// The plan, with one tile for each piece wherever all of a cluster's pieces fit in one and that is better.
    /// </summary>
    public Block<Position> Centres()
    {
        BlockList<Position> centres = arena.AllocateList<Position>(overlapped.Centres.Length);
        for (int i = 0; i < overlapped.Centres.Length; i++)
        {
            if (!TakesPlainTiles(FirstTile + i))
                centres.Add(overlapped.Centres[i]);
        }

        for (int group = 0, first = 0; group < FirstOverlapped; first += plain.Claims.Groups[group++].Tiles)
        {
            if (TakesPlainTiles(group))
                centres.Add(plain.Claims.Tiles[first]);
        }

        return centres.Items;
    }

    private ref Tally TallyOf(int member) => ref tallies[clusters.RootOf(member)];

    private bool TakesPlainTiles(int member)
    {
        Tally tally = TallyOf(member);
        bool isBetter = tally.PlainTiles < tally.Tiles || (overlapped.IsPartial && tally.PlainTiles == tally.Tiles);
        return tally.PlainGroups > 0 && tally.PlainTiles == tally.PlainGroups && isBetter;
    }

    private void AddProofs(in Outcome outcome, int firstMember, bool isPlain, ref BlockList<WeightedPoint> points)
    {
        Block<Claim> groups = outcome.Claims.Groups;
        for (int group = 0, first = 0; group < groups.Length; first += groups[group++].ProofLength)
        {
            Tally tally = TallyOf(firstMember + group);
            if ((tally.PlainBound > tally.Bound) != isPlain)
                continue;
            foreach (WeightedPoint point in outcome.Certificate.Slice(first, groups[group].ProofLength))
                points.Add(point);
        }
    }

    private void JoinTouching(TileShape tile)
    {
        using Arena.Scope scope = arena.BeginScope();
        var index = new StageIndex(plain.Claims.Tiles.Span, tile, arena);
        Block<int> plainGroups = GroupOfEach(plain.Claims), groups = GroupOfEach(overlapped.Claims);
        for (int i = 0; i < groups.Length; i++)
            Join(FirstOverlapped + groups[i], overlapped.Claims.Tiles[i], index, plainGroups);
        for (int i = 0; i < overlapped.Centres.Length; i++)
            Join(FirstTile + i, overlapped.Centres[i], index, plainGroups);
    }

    private void Join(int member, Position centre, in StageIndex index, Block<int> plainGroups)
    {
        BoxIndex boxes = index.Boxes;
        foreach (int near in boxes.Touching(index.Around(centre)))
            clusters.Join(member, plainGroups[near]);
    }

    private Block<int> GroupOfEach(in Claims<Position> claims)
    {
        Block<int> groups = arena.Allocate<int>(claims.Tiles.Length);
        for (int group = 0, first = 0; group < claims.Groups.Length; first += claims.Groups[group++].Tiles)
            groups.Slice(first, claims.Groups[group].Tiles).Span.Fill(group);
        return groups;
    }

    /// <summary>A cluster's sums, kept at its root.</summary>
    private struct Tally
    {
        public int Tiles, Bound, PlainTiles, PlainBound, PlainGroups;
    }
}
