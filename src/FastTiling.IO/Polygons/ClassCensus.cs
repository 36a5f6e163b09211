using FastTiling.IO.Tables;

namespace FastTiling.IO.Polygons;

/// <summary>The classes of a file's regions, with how many each has and how many of those are chosen.</summary>
internal sealed class ClassCensus
{
    private const int MostListed = 12;

    // How the names begin that people give to what they do not want imaged.
    private static readonly string[] UnwantedStems =
        ["ignor", "negative", "exclu", "background", "artefact", "artifact", "discard", "whitespace"];

    private readonly OrderedDictionary<string, (int Found, int Chosen)> classes = [];

    /// <summary>A clause for the summary; empty if no region has a class.</summary>
    public string Rule => classes.Keys.All(name => name.Length == 0)
        ? ""
        : $"; classes: {string.Join(", ", classes.Keys.Take(MostListed).Select(Describe))}"
            + (classes.Count > MostListed ? $" and {classes.Count - MostListed} more" : "");

    public void Add(string name, bool isChosen)
    {
        (int found, int chosen) = classes.GetValueOrDefault(name);
        classes[name] = (found + 1, chosen + (isChosen ? 1 : 0));
    }

    /// <summary>Warns of chosen classes that seem to mark what is not wanted, unless they were asked for.</summary>
    /// <param name="where">The conditions that chose among the regions; null if none can.</param>
    /// <param name="warn">Told of each such class.</param>
    public void ReportUnwanted(IReadOnlyList<(string Column, string Value)>? where, Action<string> warn)
    {
        bool IsAskedFor(string name) => where is not null && where.Any(condition =>
            RegionProperties.IsClass(condition.Column)
            && name.Equals(condition.Value.Trim(), StringComparison.OrdinalIgnoreCase));

        IEnumerable<string> doubtful =
            classes.Keys.Where(name => classes[name].Chosen > 0 && SeemsUnwanted(name) && !IsAskedFor(name));
        foreach (string name in doubtful.Take(MostListed))
        {
            string remedy = where is null ? "remove it from the file" : $"give --where {Excerpt.Of($"class!={name}")}";
            warn($"The class {Excerpt.Of(name)} is covered like any other. To leave it out, {remedy}.");
        }
    }

    private static bool SeemsUnwanted(string name) =>
        UnwantedStems.Any(stem => name.TrimStart('_').StartsWith(stem, StringComparison.OrdinalIgnoreCase));

    private string Describe(string name)
    {
        (int found, int chosen) = classes[name];
        return $"{(name.Length == 0 ? "none" : Excerpt.Of(name))} ({(chosen < found ? $"{chosen} of " : "")}{found})";
    }
}
