using FastTiling.IO.Plans;

namespace FastTiling.IO.Tests;

/// <summary>Choosing and naming rows and regions.</summary>
public sealed class RegionChoiceTests
{
    private const string Table = "x,y,well,kind\n1,1,007,a\n2,2,,b\n3,3,B2,c\n";

    private static readonly string Features = $"[{string.Join(
        ',',
        Feature(0, """ "name": "1.1", "classification": {"name": "Tumor"}, "grade": 2.0 """),
        Feature(10, """ "name": "1.10", "classification": {"names": ["Tumor", "Positive"]} """),
        Feature(20, """ "classification": "Stroma" """),
        Feature(30, """ "name": "007", "class": "Ignore*" """))}]";

    private static readonly ReadOptions Named = new() { RegionColumn = "name" };

    [Theory]
    [InlineData("", "1.1|1.10||007")]
    [InlineData("class=tumor", "1.1|1.10")]
    [InlineData("class=Stroma Class=Ignore*", "|007")]
    [InlineData("class=Tumor class!=Positive", "1.1")]
    [InlineData("class!=Ignore* class!=Stroma class!=Fat", "1.1|1.10")]
    [InlineData("name=1.10", "1.10")]
    [InlineData("grade=2", "1.1")]
    [InlineData("name=", "")]
    public void FeaturesAreChosenAndNamed(string where, string names)
    {
        ReadOptions options = Where(where) with { RegionColumn = "name" };
        Assert.Equal(names.Split('|'), Reading.Of(Features, options).Regions.Items.Names);
        Assert.Equal(names.Split('|'), Reading.Of(Features, options with { Whole = true }).Specimen.Items.Names);
    }

    [Theory]
    [InlineData("class=Tumour", "'class' has the values 'Tumor', 'Tumor: Positive', 'Stroma', 'Ignore*'.")]
    [InlineData("class=Tumor class=Strom", "matches --where 'class=Strom'")]
    [InlineData("class=Stroma name=007", "every --where at once")]
    [InlineData("kind=a", "The properties are 'name', 'grade', 'class', 'classification'.")]
    public void AChoiceThatMatchesNothingListsWhatIsThere(string where, string message) =>
        Assert.Contains(message, Reading.Refusal(Features, Where(where)));

    [Fact]
    public void ClassesAreListedAndAnUnwantedOneIsAWarning()
    {
        Reading all = Reading.Of(Features), some = Reading.Of(Features, Where("class!=Ignore*"));
        Assert.Contains("--where 'class!=Ignore*'", Assert.Single(all.Warnings));
        Assert.Contains("'Stroma' (1), 'Ignore*' (0 of 1); --where left out 1 of 4", some.Specimen.Rule);
        Assert.Empty(some.Warnings);
        Assert.Empty(Reading.Of(Features, Where("class=Ignore*")).Warnings);
    }

    [Fact]
    public void RowsAreChosenAndNamed()
    {
        var named = new ReadOptions { RegionColumn = "well" };
        Assert.Equal(["007", "", "B2"], Reading.Of(Table, named).Points.Items.Names!);
        Assert.Equal(
            ["007", "", "B2"], Reading.Of(Table, named with { Whole = true, Radius = "1" }).Specimen.Items.Names!);
        Assert.Equal([1, 3], Reading.Of(Table, Where("kind=a 4=c")).Points.X.ToArray());
        Assert.Contains("'kind' has the values 'a', 'b', 'c'", Reading.Refusal(Table, Where("kind=a kind=d")));
        Assert.Contains("The columns are 'x', 'y', 'well', 'kind'", Reading.Refusal(Table, Named));
        Assert.Contains("The properties are", Reading.Refusal(Features, named));
    }

    [Fact]
    public void EachLoopOfASelectionHasItsName()
    {
        const string Loops = "#Selection names: A, B\nSelection,X,Y\nA,0,0\nA,1,0\nA,0,1\nA,0,0\nA,5,5\nA,6,5\nA,5,6\n"
            + "A,5,5\nB,8,8\nB,9,8\nB,8,9\n";
        Assert.Equal(["A", "A", "B"], Reading.Of(Loops, new() { RegionColumn = "Selection" }).Regions.Items.Names!);
    }

    [Fact]
    public void NamesFollowPolygonsThatARegionCuts()
    {
        using var folder = new ScratchFolder();
        string except = folder.Save("out.json", $"[{Feature(-1, "", 8)},{Feature(11, "", 2)}]");
        PolygonSet rest = Reading.Of(Features, Named with { Except = except }).Regions;
        string[] names = rest.Items.Names!;
        Assert.Equal(rest.PolygonEnds.Length, names.Length);
        Assert.Equal(["1.10", "", "007"], names.Distinct());
        foreach ((int polygon, int ringEnd) in rest.PolygonEnds.ToArray().Index())
        {
            double x = rest.X.Span[rest.RingEnds.Span[ringEnd - 1] - 1];
            Assert.Equal(x < 20 ? "1.10" : x < 30 ? "" : "007", names[polygon]);
        }
    }

    [Fact]
    public void OnlyWhatAnOlderReaderWouldMisjudgeNeedsTheSecondVersion()
    {
        Assert.False(JsonReadOptions.NeedSecondVersion(Where("a=1 b=2 a!=3") with { Labels = [2], RegionColumn = "a" }));
        Assert.True(JsonReadOptions.NeedSecondVersion(Where("a=1 a=2")));
        Assert.True(JsonReadOptions.NeedSecondVersion(new ReadOptions { Label = 1, Labels = [2] }));
    }

    private static ReadOptions Where(string conditions) => new()
    {
        Where =
        [
            .. conditions.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(condition => (condition.Split('=')[0], condition.Split('=')[1])),
        ],
    };

    private static string Feature(int x, string properties, int width = 5) => $$$"""
        {"type": "Feature", "properties": { {{{properties}}} }, "geometry": {"type": "Polygon",
         "coordinates": [[[{{{x}}}, 0], [{{{x + width}}}, 0], [{{{x + width}}}, 5], [{{{x}}}, 5]]]}}
        """;
}
