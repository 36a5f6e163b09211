using CommunityToolkit.HighPerformance;
using FastTiling.Detection;

namespace FastTiling;

/// <summary>The objects in an image: each 8-connected piece of one non-zero value, as its outline and holes.</summary>
/// <remarks>Outlines follow the pixels' edges. Objects are in the order of their first pixels, row by row.</remarks>
public sealed class ObjectSet
{
    private readonly int[] polygonOfEach;

    private ObjectSet(LabelRuns runs, (double X, double Y) pixel)
    {
        var traced = new OutlineTracer(runs, pixel);
        X = traced.X.ToArray();
        Y = traced.Y.ToArray();
        RingEnds = traced.RingEnds.ToArray();
        PolygonEnds = traced.PieceEnds.ToArray();
        Labels = traced.Labels.ToArray();
        polygonOfEach = [.. Enumerable.Range(1, Count)];
    }

    /// <summary>The number of objects.</summary>
    public int Count => Labels.Length;

    /// <summary>Each object's pixel value, or 1 in a mask. The pieces of a label that is split all have it.</summary>
    public ReadOnlyMemory<int> Labels { get; }

    /// <summary>The vertices' x, laid out as for <see cref="Specimen.FromPolygons"/>.</summary>
    public ReadOnlyMemory<double> X { get; }

    /// <summary>Their y.</summary>
    public ReadOnlyMemory<double> Y { get; }

    /// <summary>For each ring, the index after its last vertex.</summary>
    public ReadOnlyMemory<int> RingEnds { get; }

    /// <summary>For each object, which is one polygon, the index after its last ring.</summary>
    public ReadOnlyMemory<int> PolygonEnds { get; }

    /// <summary>The objects of a label image, in which 0 is the background.</summary>
    public static ObjectSet FromLabels(ReadOnlySpan2D<byte> pixels) => new(LabelRuns.OfLabels(pixels), (1, 1));

    /// <inheritdoc cref="FromLabels(ReadOnlySpan2D{byte})"/>
    public static ObjectSet FromLabels(ReadOnlySpan2D<ushort> pixels) => new(LabelRuns.OfLabels(pixels), (1, 1));

    /// <inheritdoc cref="FromLabels(ReadOnlySpan2D{byte})"/>
    public static ObjectSet FromLabels(ReadOnlySpan2D<int> pixels) => new(LabelRuns.OfLabels(pixels), (1, 1));

    /// <summary>The pieces of a mask, whatever its non-zero values. A reduced one's are in the input's units.</summary>
    /// <exception cref="ArgumentException">This is no mask.</exception>
    public static ObjectSet FromMask(Specimen mask) => new(
        mask.Kind switch
        {
            Specimen.Form.ByteMask => LabelRuns.OfBytes(mask.Rows),
            Specimen.Form.PackedMask => LabelRuns.OfBits(mask.Rows, mask.Width, mask.BitOrder),
            _ => throw new ArgumentException("Only a mask has pieces.", nameof(mask)),
        },
        mask.Reduction ?? (1, 1));

    /// <summary>The view that the solver and the verifier take. Nothing is copied.</summary>
    public Specimen AsSpecimen() =>
        Specimen.FromOutlines(X.Span, Y.Span, RingEnds.Span, PolygonEnds.Span, polygonOfEach);
}
