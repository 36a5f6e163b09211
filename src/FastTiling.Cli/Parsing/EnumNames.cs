namespace FastTiling.Cli;

/// <summary>The names of the engine's choices, such as its methods, on the command line and in plans.</summary>
internal static class EnumNames
{
    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Of);

    public static string Of<T>(T choice)
        where T : struct, Enum => choice.ToString().ToLowerInvariant();

    // Enum.Parse alone would also accept numbers and lists.
    public static T Parse<T>(string flag, string name)
        where T : struct, Enum => All<T>().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(name, ignoreCase: true)
            : throw new UsageException($"{flag} is '{name}'; it must be one of {string.Join(", ", All<T>())}.");
}
