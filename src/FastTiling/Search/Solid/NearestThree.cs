using FastTiling.Memory;

namespace FastTiling.Search.Solid;

/// <summary>The three nearest of some centres. If there are fewer, one is repeated.</summary>
internal record struct NearestThree(int First, int Second, int Third)
{
    public static NearestThree To(Pair point, Block<Pair> centres, Block<int> candidates)
    {
        var nearest = new NearestThree(candidates[0], candidates[0], candidates[0]);
        double first = double.MaxValue, second = double.MaxValue, third = double.MaxValue;
        foreach (int candidate in candidates)
        {
            double squared = (centres[candidate] - point).Squared;
            if (squared >= third)
                continue;
            nearest.Third = squared < second ? nearest.Second : candidate;
            third = squared < second ? second : squared;
            if (squared >= second)
                continue;
            nearest.Second = squared < first ? nearest.First : candidate;
            second = squared < first ? first : squared;
            nearest.First = squared < first ? candidate : nearest.First;
            first = squared < first ? squared : first;
        }

        return nearest;
    }
}
