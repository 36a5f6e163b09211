namespace FastTiling;

/// <summary>How to solve. <c>default</c> is a good choice.</summary>
public readonly record struct TilingOptions
{
    private readonly TilingMethod? method;

    /// <summary>How tiles are placed. The default is <see cref="TilingMethod.H3"/>.</summary>
    public TilingMethod Method { get => method ?? TilingMethod.H3; init => method = value; }

    /// <summary>The most threads to use: 0 for one on each processor, 1 for the caller's alone. The plan does not depend on it.</summary>
    public int Threads { get; init; }

    /// <summary>Seeds every random choice. The same input, options and seed give the same plan.</summary>
    public ulong Seed { get; init; }

    internal void Validate(string name)
    {
        if (Method is not (TilingMethod.Grid or (>= TilingMethod.H0 and <= TilingMethod.H5)))
            throw new ArgumentOutOfRangeException(name, $"The method is {(int)Method}, which is not a known method.");
        if (Threads < 0)
            throw new ArgumentOutOfRangeException(name, $"The thread count is {Threads}; it must be 0 (all processors) or more.");
    }
}
