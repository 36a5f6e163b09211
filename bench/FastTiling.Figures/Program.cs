using FastTiling.Figures;

Action? print = args switch
{
    ["speed", string label] => () => Speed.Print(label),
    ["paper"] => PaperTables.Print,
    ["overview", string path] => () => Overview.Save(path),
    ["anytime"] => Anytime.Print,
    ["detection"] => DetectionSpeed.Print,
    ["scaling"] => () => Scaling.Print(""),
    ["scaling", string filter] => () => Scaling.Print(filter),
    _ => null,
};
print?.Invoke();
if (print is null)
    Console.Error.WriteLine("usage: FastTiling.Figures paper | overview PNG | speed LABEL | anytime | detection | scaling [FILTER]");
return print is null ? 2 : 0;
