using FastTiling.Figures;

Action? print = args switch
{
    ["speed"] => Speed.Print,
    ["paper"] => PaperTables.Print,
    ["overview", string path] => () => Overview.Save(path),
    ["cells", string path] => () => Nuclei.Save(path),
    ["pictures", string sample, string folder] => () => Pictures.Save(sample, folder),
    ["shrink", string source, string path] => () => Sheet.Shrink(source, path),
    ["anytime", string path] => () => Anytime.Save(path),
    ["detection"] => DetectionSpeed.Print,
    ["scaling"] => () => Scaling.Print(""),
    ["scaling", string filter] => () => Scaling.Print(filter),
    _ => null,
};
print?.Invoke();
if (print is null)
{
    Console.Error.WriteLine(
        "usage: FastTiling.Figures paper | overview PNG | cells PNG | pictures SAMPLE FOLDER | shrink PNG PNG | "
        + "speed | anytime SVG | detection | scaling [FILTER]");
}

return print is null ? 2 : 0;
