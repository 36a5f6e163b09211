using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Search.Solid;

/// <summary>
/// Lowers a <see cref="Strain"/> by L-BFGS (Nocedal 1980). Its sums are scalar, so no vector width shows in them.
/// </summary>
internal struct Descent(int capacity, Arena arena)
{
    /// <summary>The steps from which the curvature is estimated.</summary>
    private const int Remembered = 5;

    /// <summary>The steps of one run, after which the caller looks at its progress.</summary>
    private const int MostSteps = 16;

    private const int MostHalvings = 6;

    private readonly Block<Pair> moves = arena.Allocate<Pair>(Remembered * capacity);
    private readonly Block<Pair> changes = arena.Allocate<Pair>(Remembered * capacity);
    private readonly Block<double> curvatures = arena.Allocate<double>(Remembered);
    private readonly Block<double> shares = arena.Allocate<double>(Remembered);
    private readonly Block<Pair> slopes = arena.Allocate<Pair>(capacity);
    private readonly Block<Pair> uphill = arena.Allocate<Pair>(capacity);
    private readonly Block<Pair> trial = arena.Allocate<Pair>(capacity);
    private readonly Block<Pair> trialSlopes = arena.Allocate<Pair>(capacity);
    private int count, steps;
    private double scale;

    /// <summary>How often it has measured the strain.</summary>
    public long Measures { get; private set; }

    /// <summary>Forgets the curvature, as it must when the centres are others.</summary>
    public void Restart() => steps = 0;

    /// <summary>Links the strain and moves the centres for as long as the links hold. Gives the strain left.</summary>
    public double Run(ref Strain strain, Block<Pair> centres, StopSignal stop)
    {
        count = centres.Length;
        strain.Link(centres, stop);
        double value = strain.Measure(centres, slopes);
        Measures++;
        double travelled = 0;
        for (int step = 0; step < MostSteps && travelled < 2 * Strain.Leeway && value > 0 && !stop.IsRaised; step++)
        {
            double longest = FindDirection();
            double length = Math.Min(1, Strain.Leeway / longest);
            double next = Try(ref strain, centres, length);
            for (int halving = 0; halving < MostHalvings && !(next < value); halving++)
            {
                length /= 2;
                next = Try(ref strain, centres, length);
            }

            if (!(next < value))
            {
                Restart();
                return strain.Measure(centres, slopes);
            }

            Accept(centres);
            value = next;
            travelled += length * longest;
        }

        return value;
    }

    private static double Dot(ReadOnlySpan<Pair> a, ReadOnlySpan<Pair> b)
    {
        double x = 0, y = 0;
        for (int i = 0; i < a.Length; i++)
        {
            x += a[i].X * b[i].X;
            y += a[i].Y * b[i].Y;
        }

        return x + y;
    }

    private static void AddTo(Span<Pair> sum, ReadOnlySpan<Pair> term, double factor)
    {
        for (int i = 0; i < sum.Length; i++)
            sum[i] += term[i] * factor;
    }

    private readonly Span<Pair> Of(Block<Pair> history, int step) =>
        history.Slice(step % Remembered * count, count).Span;

    /// <summary>The two-loop recursion. Gives the length of the longest move.</summary>
    private readonly double FindDirection()
    {
        Span<Pair> direction = uphill.Span[..count];
        slopes.Span[..count].CopyTo(direction);
        int oldest = Math.Max(steps - Remembered, 0);
        for (int step = steps - 1; step >= oldest; step--)
        {
            shares[step % Remembered] = Dot(Of(moves, step), direction) / curvatures[step % Remembered];
            AddTo(direction, Of(changes, step), -shares[step % Remembered]);
        }

        foreach (ref Pair move in direction)
            move *= steps == 0 ? 1 : scale;
        for (int step = oldest; step < steps; step++)
        {
            double back = Dot(Of(changes, step), direction) / curvatures[step % Remembered];
            AddTo(direction, Of(moves, step), shares[step % Remembered] - back);
        }

        double longest = 0;
        foreach (Pair move in direction)
            longest = move.Squared > longest ? move.Squared : longest;
        return Math.Sqrt(longest);
    }

    private double Try(ref Strain strain, Block<Pair> centres, double length)
    {
        Measures++;
        for (int i = 0; i < count; i++)
            trial[i] = centres[i] - (uphill[i] * length);
        return strain.Measure(trial.Slice(0, count), trialSlopes);
    }

    private void Accept(Block<Pair> centres)
    {
        Span<Pair> move = Of(moves, steps), change = Of(changes, steps);
        for (int i = 0; i < count; i++)
        {
            move[i] = trial[i] - centres[i];
            change[i] = trialSlopes[i] - slopes[i];
            centres[i] = trial[i];
            slopes[i] = trialSlopes[i];
        }

        // A step along which the strain curves downward would spoil the estimate.
        double curvature = Dot(move, change);
        curvatures[steps % Remembered] = curvature;
        scale = curvature / Dot(change, change);
        steps = curvature > 0 ? steps + 1 : 0;
    }
}
