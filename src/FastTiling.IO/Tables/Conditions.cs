namespace FastTiling.IO.Tables;

/// <summary>
/// Tests rows or regions against <see cref="ReadOptions.Where"/>. Values for the same key are alternatives; all else
/// must hold together. It remembers what it saw, to say why nothing matched.
/// </summary>
internal sealed class Conditions
{
    public const string Anything = "*";

    // One more than a message lists, so that it can say that there are more.
    private const int MostRemembered = Excerpt.MostListed + 1;

    private readonly Condition[] conditions;
    private readonly int[][] groups;
    private readonly bool[] isMet;
    private readonly List<string>[] seen;

    /// <param name="where">The keys and values as given.</param>
    /// <param name="identify">Gives the same text for keys that mean the same.</param>
    public Conditions(IReadOnlyList<(string Column, string Value)> where, Func<string, string>? identify = null)
    {
        identify ??= key => key.ToUpperInvariant();
        conditions = [.. where.Select(Parse)];
        groups =
        [
            .. Enumerable.Range(0, Count)
                .GroupBy(i => conditions[i].IsAlternative ? (identify(conditions[i].Key), -1) : ("", i))
                .Select(group => group.ToArray()),
        ];
        isMet = new bool[Count];
        seen = Array.ConvertAll(conditions, _ => new List<string>());
    }

    /// <summary>An item's value for the key of the condition with this index.</summary>
    public delegate ReadOnlySpan<char> Lookup(int condition);

    public delegate bool Comparison(Condition condition, ReadOnlySpan<char> value);

    public int Count => conditions.Length;

    public bool HasAlternatives => groups.Length < Count;

    public Condition this[int index] => conditions[index];

    public bool Hold(Lookup valueOf, Comparison matches)
    {
        bool allHold = true;
        foreach (int[] group in groups)
        {
            bool anyHolds = false;
            foreach (int i in group)
            {
                ReadOnlySpan<char> value = valueOf(i);
                Remember(seen[i], value);
                bool fits = conditions[i].Value == Anything || matches(conditions[i], value);
                bool holds = fits != conditions[i].Excludes;
                isMet[i] |= holds;
                anyHolds |= holds;
            }

            allHold &= anyHolds;
        }

        return allHold;
    }

    /// <summary>One mistyped value among several would lose specimen, so each must have matched.</summary>
    public void RequireMatches(int kept, int count, string items)
    {
        int unmet = Array.IndexOf(isMet, false);
        if (count == 0 || (kept > 0 && unmet < 0))
            return;

        string Values(int i) => $"{Excerpt.Of(conditions[i].Key)} has the values {Excerpt.OfList([.. seen[i]])}.";
        throw new InvalidDataException(unmet >= 0
            ? $"None of the {count} {items} matches --where {Excerpt.Of(conditions[unmet].Text)}. {Values(unmet)}"
            : $"None of the {count} {items} matches every --where at once. "
                + string.Join(' ', Enumerable.Range(0, Count).Select(Values).Distinct()));
    }

    // KEY!=VALUE arrives split at its equals sign.
    private static Condition Parse((string Column, string Value) given) => given.Column is [.. var key, '!']
        ? new Condition(key.Trim(), given.Value.Trim(), Excludes: true)
        : new Condition(given.Column.Trim(), given.Value.Trim(), Excludes: false);

    private static void Remember(List<string> values, ReadOnlySpan<char> value)
    {
        if (values.Count == MostRemembered)
            return;

        foreach (string known in values)
        {
            if (value.SequenceEqual(known))
                return;
        }

        values.Add(value.ToString());
    }

    public readonly record struct Condition(string Key, string Value, bool Excludes)
    {
        public bool IsAlternative => !Excludes && Value != Anything;

        public string Text => $"{Key}{(Excludes ? "!=" : "=")}{Value}";
    }
}
