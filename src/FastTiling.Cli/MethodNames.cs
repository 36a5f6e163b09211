namespace FastTiling.Cli;

/// <summary>The names of the engine's methods on the command line and in plans.</summary>
internal static class MethodNames
{
    public static IEnumerable<string> All => Enum.GetValues<TilingMethod>().Select(Of);

    public static string Of(TilingMethod method) => method.ToString().ToLowerInvariant();

    // Enum.Parse alone would also accept numbers and lists.
    public static TilingMethod Parse(string name) => All.Contains(name, StringComparer.OrdinalIgnoreCase)
        ? Enum.Parse<TilingMethod>(name, ignoreCase: true)
        : throw new UsageException($"--method is '{name}'; it must be one of {string.Join(", ", All)}.");
}
