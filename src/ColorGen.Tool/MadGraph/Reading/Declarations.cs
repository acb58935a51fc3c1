using System.Globalization;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>What a matrix file says of its sizes and arrays.</summary>
internal static partial class Declarations
{
    /// <summary>The value that every PARAMETER statement gives a name, or null if none gives it one.</summary>
    public static int? Parameter(this FixedFormFile file, string name)
    {
        int? found = null;
        foreach (FixedStatement statement in file.Statements)
        {
            if (!statement.Text.StartsWith("PARAMETER(", StringComparison.Ordinal))
                continue;
            foreach (Match setting in Setting().Matches(statement.Text).Where(match => match.Groups["name"].Value == name))
            {
                if (!int.TryParse(setting.Groups["value"].ValueSpan, NumberStyles.None, null, out int value) || value < 1)
                    throw new UnprovenException($"{name} is not a plain number");
                if (found is not null && found != value)
                    throw new UnprovenException($"{name} has several values");
                found = value;
            }
        }
        return found;
    }

    /// <summary>The COMPLEX*16 statement that declares a variable, such as JAMP(NCOLOR), for a statement.</summary>
    public static int ComplexDeclaration(this FixedFormFile file, string variable, int user)
    {
        const string Type = "COMPLEX*16";
        foreach (int statement in file.RoutineUpTo(user))
        {
            string text = file[statement];
            if (text.StartsWith(Type, StringComparison.Ordinal) && $",{text[Type.Length..]},".Contains($",{variable},"))
                return statement;
        }
        throw new UnprovenException($"{variable} is not declared as {Type}");
    }

    [GeneratedRegex(@"[(,](?<name>\w+)=(?<value>[^,)]*)")]
    private static partial Regex Setting();
}
