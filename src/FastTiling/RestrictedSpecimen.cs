using CommunityToolkit.HighPerformance;
using FastTiling.Restriction;

namespace FastTiling;

/// <summary>A copy of the part of a specimen that lies inside, or outside, a region.</summary>
/// <remarks>
/// The region is polygons or a mask, in the specimen's coordinates. Doubt keeps specimen: a point on the region's
/// border, or a pixel that it covers in part, is within it and is not excepted. Polygons are cut along the border.
/// </remarks>
public sealed class RestrictedSpecimen
{
    internal RestrictedSpecimen(Specimen.Form kind) => Kind = kind;

    /// <summary>The x of the points or vertices that are kept; empty for a mask.</summary>
    public ReadOnlyMemory<double> X { get; internal init; }

    /// <summary>Their y.</summary>
    public ReadOnlyMemory<double> Y { get; internal init; }

    /// <summary>For each ring of polygons, the index after its last vertex.</summary>
    public ReadOnlyMemory<int> RingEnds { get; internal init; }

    /// <summary>For each polygon, the index after its last ring.</summary>
    public ReadOnlyMemory<int> PolygonEnds { get; internal init; }

    /// <summary>A mask's rows of (width + 7) / 8 bytes each, with the least significant bit first.</summary>
    public ReadOnlyMemory<byte> Bits { get; internal init; }

    /// <summary>The number of points or pixels that are left out, or of polygons that lost some or all.</summary>
    public long LeftOut { get; internal init; }

    /// <summary>The share of the points, the pixels or the polygons' area that is left out, from 0 to 1.</summary>
    public double LeftOutShare { get; internal init; }

    internal Specimen.Form Kind { get; }

    internal (int Width, int Height) Size { get; init; }

    internal (double X, double Y) Reduction { get; init; }

    /// <summary>Keeps what lies inside the region.</summary>
    /// <exception cref="ArgumentException">
    /// The region is points, either is objects or has weights, two masks differ in size, or a coordinate is not finite.
    /// </exception>
    public static RestrictedSpecimen Within(Specimen specimen, Specimen region) => Of(specimen, region, Side.Inside);

    /// <summary>Keeps what lies outside the region.</summary>
    /// <inheritdoc cref="Within" path="/exception"/>
    public static RestrictedSpecimen Except(Specimen specimen, Specimen region) => Of(specimen, region, Side.Outside);

    /// <summary>The view that the solver and the verifier take.</summary>
    public Specimen AsSpecimen()
    {
        if (Kind == Specimen.Form.Points)
            return Specimen.FromPoints(X.Span, Y.Span);
        if (Kind == Specimen.Form.Polygons)
            return Specimen.FromPolygons(X.Span, Y.Span, RingEnds.Span, PolygonEnds.Span);

        ReadOnlySpan2D<byte> rows = Bits.IsEmpty ? default : Bits.Span.AsSpan2D(Size.Height, Bits.Length / Size.Height);
        return Specimen.FromPackedMask(rows, Size.Width, BitOrder.LeastSignificantFirst)
            .Reduced(Reduction.X, Reduction.Y);
    }

    private static RestrictedSpecimen Of(in Specimen specimen, in Specimen region, Side kept)
    {
        if (region.Kind is Specimen.Form.Points or Specimen.Form.IntegerPoints)
            throw new ArgumentException("The region is points, but it must be polygons or a mask.", nameof(region));
        if (specimen.IsObjects || region.IsObjects || !specimen.Weights.IsEmpty)
            throw new ArgumentException("Objects and weights cannot be restricted; choose among them first.");

        return specimen.Kind switch
        {
            Specimen.Form.Points => PointRestriction.Apply(specimen.X, specimen.Y, region, kept),
            Specimen.Form.IntegerPoints => PointRestriction.Apply(specimen.IntegerX, specimen.IntegerY, region, kept),
            Specimen.Form.Polygons => PolygonRestriction.Apply(specimen, region, kept),
            _ => MaskRestriction.Apply(specimen, region, kept),
        };
    }
}
