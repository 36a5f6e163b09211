using System.CommandLine;

namespace FastTiling.Cli;

/// <summary>An option that names one of an enumeration's values, by default its zero.</summary>
internal sealed class ChoiceOption<T> : Option<string>
    where T : struct, Enum
{
    public ChoiceOption(string name, string description)
        : base(name)
    {
        Description = description;
        HelpName = string.Join('|', EnumNames.All<T>());
        DefaultValueFactory = _ => EnumNames.Of(default(T));
    }

    public T Read(ParseResult parsed) => EnumNames.Parse<T>(Name, parsed.GetRequiredValue(this));
}
