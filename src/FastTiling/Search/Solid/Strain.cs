using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Search.Solid;

/// <summary>
/// How far circles of radius 1 are from a cover: the sum of the squared excess over the radius at the places furthest
/// from any centre. These are the Voronoi vertices inside the specimen, its outline, and the cells that the exact check
/// has found missed. Which centres answer for each place is fixed by <see cref="Link"/>, and holds for short moves.
/// </summary>
internal struct Strain
{
    /// <summary>Specks this far inside a circle are left out, so no step may be longer.</summary>
    public const double Leeway = 0.15;

    /// <summary>The links are made again once a centre has moved this far.</summary>
    private const double Stale = 0.05;

    /// <summary>
    /// Vertices and the outline aim a little inside the radius. That spreads the room evenly, and the exact check
    /// passes long before the strain is 0. A vertex needs most of a cell's radius, since cells must be whole.
    /// </summary>
    private const double MissAim = 0.999, OutlineAim = 0.988, VertexCellRadii = 0.9;

    /// <summary>A vertex weighs 1. A gap in the outline has many specks, and a miss is certain.</summary>
    private const double OutlineWeight = 0.2, MissWeight = 3;

    /// <summary>The outline and the misses pull a wider hole shut, whose neighbours are too far to be listed.</summary>
    private const double WidestHole = 1.5;

    /// <summary>A triangulation has two triangles a centre. Centres on one circle add a few.</summary>
    private const int TrianglesPerCentre = 4;

    private const int MissesPerCentre = 8;

    private readonly Silhouette silhouette;
    private readonly Pair lowest, highest;
    private readonly double vertexAim;
    private readonly CentreGrid grid;
    private readonly Block<int> nearby;
    private BlockList<Triangle> triangles;
    private BlockList<Tie> ties;
    private BlockList<Speck> misses;

    /// <summary>Where the centres were when they were linked.</summary>
    private BlockList<Pair> linked;

    private int linkedMisses;

    /// <summary>For up to so many centres, which belong in the box between two corners.</summary>
    public Strain(in Silhouette silhouette, int capacity, Pair lowest, Pair highest, Arena arena)
    {
        this.silhouette = silhouette;
        this.lowest = lowest;
        this.highest = highest;
        vertexAim = MissAim - (VertexCellRadii * silhouette.CellRadius);
        grid = new CentreGrid(silhouette.Size, capacity, arena);
        linked = arena.AllocateList<Pair>(capacity);
        nearby = arena.Allocate<int>(capacity);
        triangles = arena.AllocateList<Triangle>(TrianglesPerCentre * capacity);
        misses = arena.AllocateList<Speck>(MissesPerCentre * capacity);
        ties = arena.AllocateList<Tie>(silhouette.Specks + misses.Capacity);
    }

    /// <summary>The largest excess in the last measure.</summary>
    public double Worst { get; private set; }

    /// <summary>A cell that is missed again counts once more.</summary>
    public void AddMiss(in Speck cell)
    {
        if (!misses.IsFull)
            misses.Add(cell);
    }

    /// <summary>Forgets the misses and the links, as it must when the centres are others.</summary>
    public void Restart()
    {
        misses.Clear();
        linked.Clear();
    }

    /// <summary>Brings the links up to date. If no centre has moved far, only the new misses need any.</summary>
    public void Link(Block<Pair> centres, StopSignal stop)
    {
        bool isStale = linked.Count == 0;
        for (int i = 0; i < linked.Count; i++)
            isStale |= (centres[i] - linked[i]).Squared > Stale * Stale;
        if (isStale)
            Relink(centres, stop);
        for (; linkedMisses < misses.Count; linkedMisses++)
            LinkSpecks(centres, misses.Items.Slice(linkedMisses, 1), MissWeight, MissAim);
    }

    private void Relink(Block<Pair> centres, StopSignal stop)
    {
        centres.Span.CopyTo(linked.Storage.Span);
        linked.Count = centres.Length;
        linkedMisses = 0;
        grid.Fill(centres);
        triangles.Clear();
        ties.Clear();
        for (int i = 0; i < centres.Length && !stop.IsRaisedAt(i); i++)
            LinkVertices(centres, i);
        for (int patch = 0; patch < silhouette.Patches && !stop.IsRaisedAt(patch); patch++)
            LinkSpecks(centres, silhouette.Patch(patch), OutlineWeight, OutlineAim);
    }

    /// <summary>The strain, and half its gradient.</summary>
    public double Measure(Block<Pair> centres, Block<Pair> slopes)
    {
        double sum = 0;
        double worst = 0;
        for (int i = 0; i < centres.Length; i++)
        {
            Pair centre = centres[i];
            slopes[i] = new Pair(Beyond(centre.X, lowest.X, highest.X), Beyond(centre.Y, lowest.Y, highest.Y));
            sum += slopes[i].Squared;
        }

        foreach (ref Triangle triangle in triangles)
        {
            Pair b = centres[triangle.B] - centres[triangle.A];
            Pair c = centres[triangle.C] - centres[triangle.A];
            var vertex = Pair.Circumcentre(b, c);
            if (vertex.Squared <= vertexAim * vertexAim)
                continue;

            // Each centre pulls on the radius by its barycentric share in the vertex.
            double radius = Math.Sqrt(vertex.Squared);
            double excess = radius - vertexAim;
            double pull = excess / (radius * b.Cross(c));
            Pair onB = (b - vertex) * (vertex.Cross(c) * pull);
            Pair onC = (c - vertex) * (b.Cross(vertex) * pull);
            slopes[triangle.A] -= onB + onC;
            slopes[triangle.B] += onB;
            slopes[triangle.C] += onC;
            sum += excess * excess;
            worst = excess > worst ? excess : worst;
        }

        foreach (ref Tie tie in ties)
        {
            Pair first = centres[tie.First] - tie.FirstCorner;
            if (first.Squared <= tie.Aim * tie.Aim)
                continue;
            Pair second = centres[tie.Second] - tie.SecondCorner;
            if (second.Squared <= tie.Aim * tie.Aim)
                continue;

            bool isFirst = first.Squared <= second.Squared;
            Pair step = isFirst ? first : second;
            double distance = Math.Sqrt(step.Squared);
            double excess = distance - tie.Aim;
            slopes[isFirst ? tie.First : tie.Second] += step * (tie.Weight * excess / distance);
            sum += tie.Weight * excess * excess;
            worst = excess > worst ? excess : worst;
        }

        Worst = worst;
        return sum;
    }

    private static double Beyond(double value, double least, double most) =>
        value < least ? value - least : value > most ? value - most : 0;

    /// <summary>Finds the Delaunay triangles whose first corner is this centre.</summary>
    private void LinkVertices(Block<Pair> centres, int a)
    {
        const double Widest = 2 * CentreGrid.Side;
        Pair origin = centres[a];
        BlockList<int> near = new(nearby);
        foreach (int other in grid.Near(origin, 2, nearby))
        {
            near[near.Count] = other;
            near.Count += (other != a) & ((centres[other] - origin).Squared < Widest * Widest) ? 1 : 0;
        }

        foreach (int b in near)
        {
            if (b < a)
                continue;

            // Of the centres on one side of an edge, the Delaunay one sees it under the widest angle.
            Pair toB = centres[b] - origin;
            int c = -1;
            double least = double.MaxValue;
            foreach (int other in near)
            {
                Pair toOther = centres[other] - origin;
                double side = toB.Cross(toOther);
                double cotangent = side > 0 ? toOther.Dot(toOther - toB) / side : double.MaxValue;
                c = cotangent < least ? other : c;
                least = cotangent < least ? cotangent : least;
            }

            if (c < a || triangles.IsFull)
                continue;
            var vertex = Pair.Circumcentre(toB, centres[c] - origin);
            if (vertex.Squared < WidestHole * WidestHole && silhouette.Contains(origin + vertex)
                && IsEmpty(centres, near.Items, origin + vertex, vertex.Squared))
            {
                triangles.Add(new Triangle(a, b, c));
            }
        }
    }

    private static bool IsEmpty(Block<Pair> centres, Block<int> near, Pair middle, double squaredRadius)
    {
        const double AgainstRounding = 1 - 1e-9;
        foreach (int other in near)
        {
            if ((centres[other] - middle).Squared < squaredRadius * AgainstRounding)
                return false;
        }

        return true;
    }

    /// <summary>Ties each speck of a patch that is near a rim to its two nearest centres.</summary>
    private void LinkSpecks(Block<Pair> centres, Block<Speck> specks, double weight, double aim)
    {
        Pair middle = specks[specks.Length / 2].Middle;
        Block<int> near = default;
        for (int sides = 1; near.Length == 0; sides *= 2)
            near = grid.Near(middle, sides, nearby);
        var three = NearestThree.To(middle, centres, near);

        double safe = (1 - Leeway) * (1 - Leeway);
        foreach (ref Speck speck in specks)
        {
            double first = speck.SquaredReach(centres[three.First]);
            if (first < safe)
                continue;
            double second = speck.SquaredReach(centres[three.Second]);
            double third = speck.SquaredReach(centres[three.Third]);
            if (second < safe || third < safe)
                continue;
            int a = first > second && first > third ? three.Third : three.First;
            int b = second >= first && second > third ? three.Third : three.Second;
            ties.Add(new Tie(a, b, speck.FarCorner(centres[a]), speck.FarCorner(centres[b]), weight, aim));
        }
    }

    private readonly record struct Triangle(int A, int B, int C);

    /// <summary>A speck, as its far corner from each of the two centres that may hold it.</summary>
    private readonly record struct Tie(
        int First, int Second, Pair FirstCorner, Pair SecondCorner, double Weight, double Aim);
}
