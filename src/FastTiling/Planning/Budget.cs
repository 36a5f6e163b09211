using FastTiling.Running;

namespace FastTiling.Planning;

/// <summary>A plan under a budget, copied out of the workspace, with what the verifier says of it.</summary>
/// <param name="Tiles">The centres.</param>
/// <param name="Loss">What they leave out.</param>
/// <param name="LeastLoss">The least worth that any plan of as many tiles leaves out.</param>
internal sealed record BudgetPlan(Position[] Tiles, CoverageReport Loss, double LeastLoss);

/// <summary>Solves under a limit on tiles or for a share of the worth, and judges each plan by the verifier.</summary>
/// <remarks>The options are the caller's; those of the job are in the specimen's own units.</remarks>
internal readonly ref struct Budget(Specimen specimen, TileShape tile, TilingOptions options, Job job)
{
    /// <summary>The most solves that look for fewer tiles. Two or three usually settle the count.</summary>
    private const int MostTrials = 8;

    /// <summary>A further solve begins only if the time left is this many times the setting up of a lattice.</summary>
    private const double LeastSetups = 8;

    /// <summary>Lets 7 of 100 be 7%, which doubles would deny.</summary>
    private const double ShareRounding = 1e-13;

    private static readonly TilingMethod[] Rivals = [.. Enum.GetValues<TilingMethod>().Except([TilingMethod.Search])];

    private readonly Specimen specimen = specimen;

    private bool HasWorth => specimen.Kind != Specimen.Form.Polygons;

    /// <summary>The first solve's figures and certificate, and the plan. Later solves reuse the workspace.</summary>
    public (Outcome First, WeightedPoint[] Certificate, BudgetPlan Plan) Solve()
    {
        if (options.AtLeast is not null && !HasWorth)
        {
            throw new ArgumentException(
                "A share to cover at least needs a mask, points or objects; polygons have no worth to count.");
        }

        bool seeksShare = options.AtLeast < 1;
        TilingOptions own = job.Options with { AtLeast = null };

        // Most of a time limit is left for ranking the full plan's tiles, without which no tile is saved.
        StopSignal quarter = job.Stop.Halfway.Halfway;
        Job first = seeksShare
            ? job with { Options = own with { MaxTiles = null, RefuseOver = null }, Stop = quarter }
            : job with { Options = own };
        Outcome outcome = ShapeChoice.Of(tile).Solve(specimen, tile, first);
        WeightedPoint[] certificate = outcome.Certificate.Span.ToArray();
        BudgetPlan plan = Judged(outcome);
        if (seeksShare)
            plan = Bounded(Fewest(plan, TotalWorth(outcome), outcome.SetupSeconds));
        else if (options.MaxTiles is int limit)
            plan = Unrivalled(Bounded(plan), limit, outcome.SetupSeconds);
        return (outcome, certificate, plan);
    }

    public double TotalWorth(in Outcome outcome)
    {
        if (specimen.Weights.IsEmpty)
            return !HasWorth ? 0 : specimen.IsObjects ? specimen.ItemCount : outcome.Points;

        double total = 0;
        foreach (double weight in specimen.Weights)
            total += weight;
        return total;
    }

    public double Lost(BudgetPlan plan) =>
        !HasWorth ? 0 : specimen.Weights.IsEmpty ? plan.Loss.Uncovered : plan.Loss.UncoveredWorth;

    private BudgetPlan Judged(in Outcome outcome) => outcome.IsPartial
        ? Judged(outcome.Centres.Span.ToArray(), outcome.LeastLoss)
        : new BudgetPlan(outcome.Centres.Span.ToArray(), default, 0);

    private BudgetPlan Judged(Position[] tiles, double leastLoss) =>
        new(tiles, CoverageVerifier.Verify(specimen, tile, tiles, options), leastLoss);

    private BudgetPlan Bounded(BudgetPlan plan)
    {
        if (Lost(plan) <= plan.LeastLoss || job.Stop.IsRaised)
            return plan;

        // With no share to reach, a plan may have dropped idle tiles, and the bound speaks of all that were allowed.
        int tiles = options.AtLeast < 1 ? plan.Tiles.Length : options.MaxTiles ?? plan.Tiles.Length;
        double least = WorthMesh.LeastLoss(specimen, tile, tiles, options, job);
        return plan with { LeastLoss = Math.Max(plan.LeastLoss, least) };
    }

    private BudgetPlan Trial(TilingMethod method, int limit, StopSignal stop)
    {
        TilingOptions trial = job.Options with
        {
            Method = method,
            MaxTiles = limit,
            AtLeast = null,
            RefuseOver = null,
            StrongBound = false,
            Progress = null,
        };
        job.Arena.Clear();
        Job own = job with { Options = trial, Stop = stop, IsForFewer = true };
        return Judged(ShapeChoice.Of(tile).Solve(specimen, tile, own));
    }

    private bool HasTime(double setup)
    {
        StopSignal stop = job.StopBeforeRoute(options.MaxTiles ?? 0);
        return !stop.IsRaised && stop.SecondsLeft > LeastSetups * setup;
    }

    /// <summary>
    /// The search's plan, or another method's if that covers more. The search counts on its lattice, where an overlap
    /// or a fractional tile can rank two plans otherwise than the verifier does.
    /// </summary>
    private BudgetPlan Unrivalled(BudgetPlan plan, int limit, double setup)
    {
        if (options.Method != TilingMethod.Search || specimen.IsObjects)
            return plan;

        foreach (TilingMethod method in Rivals)
        {
            if (Lost(plan) <= plan.LeastLoss || !HasTime(setup))
                break;
            BudgetPlan rival = Trial(method, limit, job.Stop.Halfway);
            if (Lost(rival) < Lost(plan))
                plan = rival with { LeastLoss = plan.LeastLoss };
        }

        return plan;
    }

    /// <summary>Narrows the count between one that fell short and one that is enough.</summary>
    private BudgetPlan Fewest(BudgetPlan full, double total, double setup)
    {
        double spare = total * (1 - (options.AtLeast.GetValueOrDefault() * (1 - ShareRounding)));
        StopSignal stop = job.StopBeforeRoute(full.Tiles.Length);
        (BudgetPlan best, double[] losses) = Trimmed(full, spare, stop);
        int most = options.MaxTiles ?? int.MaxValue;
        int tooFew = 0;
        double lead = 0;
        for (int trial = 0; trial < MostTrials && best.Tiles.Length > tooFew + 1; trial++)
        {
            bool isOver = best.Tiles.Length > most;
            if (!isOver && !HasTime(setup))
                break;

            // A plan made for its count leads the best tiles of the full plan by about as much as the last one did.
            int guess = losses.Count(loss => loss - lead > spare);
            int limit = isOver ? most : Math.Clamp(guess, tooFew + 1, best.Tiles.Length - 1);
            BudgetPlan plan = Trial(options.Method, limit, job.Stop.Halfway);
            if (Lost(plan) > spare)
                plan = Unrivalled(plan, limit, setup);
            lead = limit < losses.Length ? losses[limit] - Lost(plan) : lead;
            if (Lost(plan) <= spare)
                best = Trimmed(plan, spare, stop).Plan;
            else if (isOver)
                return plan;
            else
                tooFew = limit;
        }

        return best;
    }

    /// <summary>The fewest of a plan's best tiles that are enough, and the loss with each number of them.</summary>
    private (BudgetPlan Plan, double[] Losses) Trimmed(BudgetPlan plan, double spare, StopSignal stop)
    {
        Position[] tiles = plan.Tiles;
        List<TileGain> gains = TileGains.Rank(specimen, tile, tiles, options, stop);
        if (gains.Count < tiles.Length)
            return (plan, []);

        double[] losses = new double[tiles.Length + 1];
        losses[^1] = Lost(plan);
        for (int i = tiles.Length - 1; i >= 0; i--)
            losses[i] = losses[i + 1] + gains[i].Worth;

        // A share of an oversized object is worth nothing without the rest, so the verifier has the last word.
        int count = losses.Count(loss => loss > spare);
        for (int step = 1; count < tiles.Length; step *= 2)
        {
            BudgetPlan fewer = Judged([.. gains.Take(count).Select(gain => tiles[gain.Tile])], plan.LeastLoss);
            if (Lost(fewer) <= spare)
                return (fewer, losses);
            count += step;
        }

        return (plan, losses);
    }
}
