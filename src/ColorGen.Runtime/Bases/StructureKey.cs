namespace ColorGen;

/// <summary>Gives the different spellings of a structure one key.</summary>
internal static class StructureKey
{
    public static string Of(string structure)
    {
        string text = string.Concat(structure.Where(c => !char.IsWhiteSpace(c) && c != '*'));
        if (text == "1")
            return "";
        string[] factors = text.Split(')', StringSplitOptions.RemoveEmptyEntries);
        bool isProduct = text.EndsWith(')') && factors.All(factor => factor.Split('(') is ["T" or "Tr", _]);
        return isProduct ? string.Concat(factors.Select(FromLowestLeg).Order(StringComparer.Ordinal)) : text;
    }

    private static string FromLowestLeg(string factor)
    {
        if (factor.Split('(') is not ["Tr", var arguments])
            return factor + ")";
        string[] legs = arguments.Split(',');
        int first = Array.IndexOf(legs, legs.Min(StringComparer.Ordinal));
        return $"Tr({string.Join(',', [.. legs[first..], .. legs[..first]])})";
    }
}
