namespace FastTiling.IO.Geography;

/// <summary>
/// Longitudes and latitudes laid out in metres, with a tile so shrunk that a cover of the map is a cover on the WGS 84
/// ellipsoid.
/// </summary>
public sealed class LocalMap
{
    /// <summary>In metres; far above what a centre moves on its way to degrees and back.</summary>
    private const double RoundingAllowance = 1e-6;

    /// <summary>
    /// How far a region's edge may stray from its chords, as a share of the tile's shorter side. It costs 0.04% of a
    /// square's area.
    /// </summary>
    private const double BendShare = 1e-4;

    private readonly PointSet places;
    private readonly int verticesRead;
    private readonly Position centre;
    private readonly TangentPlane plane;
    private readonly TileShape groundTile;
    private readonly double reach, scale, bend;

    /// <summary>Projects the places.</summary>
    /// <param name="places">Longitudes and latitudes in degrees.</param>
    /// <param name="tile">The tile on the ground, in metres. A rectangle's width runs from west to east.</param>
    /// <param name="centre">Where the map touches the ground; by default the middle of the places.</param>
    /// <exception cref="ArgumentException">
    /// A latitude is impossible, or the tile would have to shrink by more than 1%.
    /// </exception>
    public LocalMap(PointSet places, TileShape tile, Position? centre = null)
        : this((SpecimenData)places, tile, centre)
    {
    }

    private LocalMap(SpecimenData specimen, TileShape tile, Position? centre)
    {
        groundTile = tile;
        IReadOnlyList<Exclusion> exclusions = specimen.Exclusions;
        verticesRead = Vertices(specimen).X.Length;
        if (specimen is PolygonSet regions)
        {
            bend = BendShare * Math.Min(tile.Width, tile.Height);
            specimen = Edges.Subdivide(regions, bend);
        }

        places = Vertices(specimen);
        this.centre = centre ?? TangentPlane.Middle(Positions(places));
        plane = new TangentPlane(this.centre);
        reach = Extent(plane, Positions(places))
            + ((tile.IsCircle ? tile.Width : double.Hypot(tile.Width, tile.Height)) / 2);
        RefuseUnlessFlat(reach);
        double distortion = tile.IsCircle
            ? Distortion.OfLengths(reach)
            : Distortion.OfRectangle(tile, reach, this.centre.Y);
        if (distortion > Distortion.MostAllowed)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The places and their tiles reach {reach / 1000:F0} km from their middle")
                + ", where north turns so far that a rectangle is off by more than 1%. Use a circle, or split them.");
        }

        scale = 1 / (1 + distortion);

        double[] x = new double[places.X.Length], y = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            Position point = plane.Project(new Position(places.X.Span[i], places.Y.Span[i]));
            (x[i], y[i]) = (point.X, point.Y);
        }

        Points = new PointSet(x, y) { Items = places.Items };
        Projected = specimen is PolygonSet rings ? new PolygonSet(x, y, rings.RingEnds, rings.PolygonEnds) : Points;
        Projected.Exclusions = exclusions;
    }

    /// <summary>The points or regions on the map.</summary>
    public SpecimenData Projected { get; }

    /// <summary>The places on the map; of regions, only the vertices.</summary>
    public PointSet Points { get; }

    /// <summary>The tile with which to cover <see cref="Projected"/>.</summary>
    public TileShape Tile => ShrunkTile(RoundingAllowance);

    /// <summary>
    /// Projects points or regions. An edge is straight in longitude and latitude, and goes the short way round.
    /// </summary>
    /// <param name="specimen">A <see cref="PointSet"/> or a <see cref="PolygonSet"/> in degrees.</param>
    /// <param name="tile">The tile on the ground, in metres. A rectangle's width runs from west to east.</param>
    /// <param name="centre">Where the map touches the ground; by default the middle of the specimen.</param>
    /// <exception cref="ArgumentException">
    /// It is an image, a latitude is impossible, or the tile would have to shrink by more than 1%.
    /// </exception>
    public static LocalMap Of(SpecimenData specimen, TileShape tile, Position? centre = null) =>
        new(specimen, tile, centre);

    /// <summary>A plan's centres in metres if it has a projection, and otherwise as they are.</summary>
    /// <exception cref="ArgumentException">They lie too far apart for one map.</exception>
    public static ReadOnlyMemory<Position> PlanarCentres(PlanDocument plan)
    {
        if (plan.ProjectionCentre is not { } centre)
            return plan.Tiles;
        var plane = new TangentPlane(centre);
        Position[] centres = plan.Tiles.ToArray();
        RefuseUnlessFlat(Extent(plane, centres));
        return Array.ConvertAll(centres, plane.Project);
    }

    /// <summary>
    /// Turns a plan for the map into one in degrees. Its bound is dropped, as it holds only for the shrunk tile.
    /// </summary>
    public PlanDocument ToGround(PlanDocument plan) => plan with
    {
        Tile = groundTile,
        Tiles = Array.ConvertAll(plan.Tiles.ToArray(), plane.Unproject),
        Done = plan.Done.IsEmpty ? null : Array.ConvertAll(plan.Done.ToArray(), plane.Unproject),
        ProjectionCentre = centre,
        Points = plan.Points is null ? null : verticesRead,
        LowerBound = null,
        WorthBound = null,
        Certificate = default,
    };

    /// <summary>Turns a plan in degrees into one to verify or draw with <see cref="Projected"/>.</summary>
    public PlanDocument ToMap(PlanDocument plan) => plan with
    {
        Tile = ShrunkTile(0),
        Tiles = Array.ConvertAll(plan.Tiles.ToArray(), ProjectCentre),
        Done = plan.Done.IsEmpty ? null : Array.ConvertAll(plan.Done.ToArray(), ProjectCentre),
        ProjectionCentre = null,
    };

    /// <summary>
    /// Finds the place behind a position on the map. For one of <see cref="Points"/> it is exactly as it was read.
    /// </summary>
    public Func<Position, Position> PlaceFinder()
    {
        Dictionary<Position, Position> sources = [];
        foreach ((Position point, Position place) in Positions(Points).Zip(Positions(places)))
            sources.TryAdd(point, place);
        return point => sources.TryGetValue(point, out Position place) ? place : plane.Unproject(point);
    }

    /// <summary>
    /// Checks a plan in degrees. The report counts the vertices as they were read, and names its first miss in degrees.
    /// </summary>
    public CoverageReport Verify(PlanDocument plan)
    {
        PlanDocument flat = ToMap(plan);
        CoverageReport report =
            CoverageVerifier.Verify(Projected.AsSpecimen(), flat.Tile, flat.Tiles.Span, flat.Requirements);
        Position? firstMiss = report.FirstUncovered is { } first ? PlaceFinder()(first) : null;
        return report with { Points = verticesRead, FirstUncovered = firstMiss };
    }

    internal static IEnumerable<Position> Positions(PointSet points) =>
        Enumerable.Range(0, points.X.Length).Select(i => new Position(points.X.Span[i], points.Y.Span[i]));

    private static PointSet Vertices(SpecimenData specimen) => specimen switch
    {
        PointSet points => points,
        PolygonSet regions => new PointSet(regions.X, regions.Y),
        _ => throw new ArgumentException("Only points and regions can be in longitude and latitude.", nameof(specimen)),
    };

    private static double Extent(TangentPlane plane, IEnumerable<Position> places) => places
        .Select(
            place => Math.Abs(place.Y) <= 90 ? plane.Chord(place) : throw new ArgumentException(
                FormattableString.Invariant($"A latitude is {place.Y}; it must be from -90 to 90.")))
        .DefaultIfEmpty()
        .Max();

    private static void RefuseUnlessFlat(double reach)
    {
        if (Distortion.OfLengths(reach) > Distortion.MostAllowed)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The places and their tiles reach {reach / 1000:F0} km from their middle")
                + "; beyond 880 km a flat map is off by more than 1%. Split them into smaller areas.");
        }
    }

    // A centre on the far side of the earth would project into the map, so it is put beyond every point.
    private Position ProjectCentre(Position place) =>
        plane.Chord(place) <= 4 * reach ? plane.Project(place) : new Position(4 * reach, 0);

    private TileShape ShrunkTile(double allowance)
    {
        double Shrunk(double side) => (side * scale) - allowance - (2 * bend);
        return groundTile.IsCircle
            ? TileShape.Circle(Shrunk(groundTile.Width))
            : TileShape.Rectangle(Shrunk(groundTile.Width), Shrunk(groundTile.Height));
    }
}
