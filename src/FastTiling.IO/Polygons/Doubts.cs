namespace FastTiling.IO.Polygons;

/// <summary>Gathers warnings, so that each is given once, with its first place and its count.</summary>
internal sealed class Doubts
{
    private readonly OrderedDictionary<string, (string FirstPath, int Count)> places = [];

    public void Add(string path, string doubt) =>
        places[doubt] = places.TryGetValue(doubt, out var known) ? (known.FirstPath, known.Count + 1) : (path, 1);

    public void Report(Action<string> warn)
    {
        foreach ((string doubt, (string path, int count)) in places)
            warn($"At {path}{(count > 1 ? $" and {count - 1} more" : "")}: {doubt}");
    }
}
