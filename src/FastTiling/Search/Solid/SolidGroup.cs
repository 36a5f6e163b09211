using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>A group of solid tissue: which attempts it gets in a round, and what it keeps of them.</summary>
internal struct SolidGroup(Block<Spot> first, Arena arena)
{
    /// <summary>The most tiles that relax together. More would take longer for each one dropped.</summary>
    public const int MostTiles = 400;

    /// <summary>Without a time limit: fresh starts, and then three cuts of a large group.</summary>
    public const int DefaultRounds = 4;

    /// <summary>Starts on a small group end much alike, so it gets one for each so many tiles.</summary>
    private const int TilesPerStart = 40;

    private readonly Block<Spot> first = first;

    /// <summary>A large group works on its best honeycomb even if that has up to an eighth more tiles.</summary>
    private readonly Block<Spot> room = arena.Allocate<Spot>(first.Length + (first.Length / 8));

    /// <summary>The cover being worked on, once there is one in the room.</summary>
    private Block<Spot> working;

    private Block<Attempt> planned;
    private bool isCut;

    public readonly Block<Spot> Best => working.Length > 0 && working.Length < first.Length ? working : first;

    /// <summary>Adds its attempts for a round.</summary>
    public void Plan(
        int round, in Allowance allowance, in Footprint tile, ref BlockList<Attempt> attempts, ref SplitMix random,
        Arena arena)
    {
        int before = attempts.Count;
        Block<Spot> tiles = working.Length > 0 ? working : first;
        bool isLarge = tiles.Length > MostTiles;
        isCut = isLarge && round > 0;
        if (isCut)
        {
            Adopt(tiles);
            foreach (Part part in Squares.Cut(working, tile, ref random, arena))
                attempts.Add(new Attempt(part, arena.Allocate<Spot>(part.Tiles.Length), allowance.Effort));
        }
        else if (round < 2 || !allowance.IsDefault)
        {
            bool isFresh = round % 2 == 0;
            int starts = Math.Min(allowance.Starts, (tiles.Length / TilesPerStart) + 1);

            // Half as many go on from the best cover, each with its own order of dropping.
            for (int i = 0; i < (isFresh ? starts : (starts + 1) / 2); i++)
            {
                Block<Spot> output = arena.Allocate<Spot>(isLarge ? room.Length : tiles.Length);
                attempts.Add(new Attempt(new Part(tiles, default), output, allowance.Effort)
                {
                    Honeycombs = isFresh ? allowance.Honeycombs : 0,
                    IsCentred = round == 0 && i == 0,
                });
            }
        }

        planned = attempts.Items.Slice(before, attempts.Count - before);
    }

    /// <summary>Ends the round.</summary>
    public void Keep()
    {
        if (isCut)
        {
            JoinParts();
            return;
        }

        foreach (ref Attempt attempt in planned)
        {
            if (attempt.Found.Length > 0 && (working.Length == 0 || attempt.Found.Length <= working.Length))
                Adopt(attempt.Found);
        }
    }

    private void Adopt(Block<Spot> tiles)
    {
        tiles.Span.CopyTo(room.Span);
        working = room.Slice(0, tiles.Length);
    }

    private void JoinParts()
    {
        int read = 0;
        int written = 0;
        foreach (ref Attempt attempt in planned)
        {
            Block<Spot> tiles = attempt.Found.Length > 0 ? attempt.Found : attempt.Part.Tiles;
            tiles.Span.CopyTo(room.Span[written..]);
            read += attempt.Part.Tiles.Length;
            written += tiles.Length;
        }

        working.Span[read..].CopyTo(room.Span[written..]);
        working = room.Slice(0, working.Length - read + written);
    }
}

/// <summary>What each group may spend in a round.</summary>
/// <param name="Starts">The number of fresh starts.</param>
/// <param name="Honeycombs">The number from which a fresh start takes the best.</param>
/// <param name="Effort">The measures of the strain in one attempt.</param>
/// <param name="IsDefault">Whether there is no time limit.</param>
internal readonly record struct Allowance(int Starts, int Honeycombs, long Effort, bool IsDefault);
