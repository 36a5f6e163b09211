using System.Numerics;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Demand.Points;

/// <summary>What one read of the points tells: their range, and whether all coordinates are whole numbers.</summary>
internal readonly unsafe record struct PointSurvey(double MinX, double MinY, double MaxX, double MaxY, bool IsWhole)
{
    // Enough to share a large input evenly among the threads.
    private const int Parts = 16;

    public static PointSurvey Of(in PointSource points, Crew crew)
    {
        if (!points.IsLarge || crew.Size == 1)
            return Of(points);
        Block<PointSurvey> parts = crew.Arena.Allocate<PointSurvey>(Parts);
        try
        {
            crew.Run(new PartSurveys(points, parts), parts.Length, StopSignal.Never);
        }
        catch (ArgumentException)
        {
            // A read from the start names the first bad point, by its true index.
            return Of(points);
        }

        PointSurvey all = parts[0];
        foreach (PointSurvey part in parts)
        {
            all = new(
                Math.Min(all.MinX, part.MinX),
                Math.Min(all.MinY, part.MinY),
                Math.Max(all.MaxX, part.MaxX),
                Math.Max(all.MaxY, part.MaxY),
                all.IsWhole && part.IsWhole);
        }

        return all;
    }

    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public static PointSurvey Of(in PointSource points)
    {
        double* scratch = stackalloc double[2 * PointSource.ChunkLength];
        Tally x = new(), y = new();
        for (int start = 0; start < points.Count; start += PointSource.ChunkLength)
        {
            PointChunk chunk = points.Read(start, scratch);
            x.Add(chunk.X, chunk.Length);
            y.Add(chunk.Y, chunk.Length);
            if (!x.IsFinite || !y.IsFinite)
                throw NotFinite(chunk, start);
        }

        // Adding 0 turns -0 into 0, so that the order of the points cannot show in the plan.
        return new PointSurvey(x.Min + 0.0, y.Min + 0.0, x.Max, y.Max, x.IsWhole && y.IsWhole);
    }

    private static ArgumentException NotFinite(PointChunk chunk, int start)
    {
        int i = 0;
        while (double.IsFinite(chunk.X[i]) && double.IsFinite(chunk.Y[i]))
            i++;
        return new ArgumentException(
            FormattableString.Invariant(
                $"Point {start + i} is ({chunk.X[i]}, {chunk.Y[i]}); coordinates must be finite."));
    }

    private readonly struct PartSurveys(PointSource points, Block<PointSurvey> parts) : ITasks
    {
        public void Run(int task, int worker, Arena arena) => parts[task] = Of(points.Part(task, parts.Length));
    }

    private struct Tally()
    {
        private Vector<double> min = new(double.PositiveInfinity), max = new(double.NegativeInfinity);

        // The OR of the bits of every fractional part: 0 for whole numbers, and with the exponent's top bit only after
        // NaN or infinity.
        private Vector<double> fractions;

        public readonly bool IsFinite =>
            (Vector.AsVectorInt64(fractions) & new Vector<long>(1L << 62)) == Vector<long>.Zero;

        public readonly bool IsWhole => Vector.AsVectorInt64(fractions) << 1 == Vector<long>.Zero;

        public readonly double Min => -Greatest(-min);

        public readonly double Max => Greatest(max);

        public void Add(double* values, int length)
        {
            Vector<double> low = min;
            Vector<double> high = max;
            Vector<double> parts = fractions;
            for (int i = 0; i < length; i += 2 * Vector<double>.Count)
            {
                Vector<double> a = Vector.Load(values + i), b = Vector.Load(values + i + Vector<double>.Count);
                low = Vector.MinNative(low, Vector.MinNative(a, b));
                high = Vector.MaxNative(high, Vector.MaxNative(a, b));
                parts |= (a - Vector.Floor(a)) | (b - Vector.Floor(b));
            }

            min = low;
            max = high;
            fractions = parts;
        }

        private static double Greatest(Vector<double> values)
        {
            double greatest = values[0];
            for (int lane = 1; lane < Vector<double>.Count; lane++)
                greatest = Math.Max(greatest, values[lane]);
            return greatest;
        }
    }
}
