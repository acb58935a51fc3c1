using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ColorGen.Generator.Diagnostics;

/// <summary>Maps each character of a string's value to the source text that spells it.</summary>
internal static class StringSource
{
    private static readonly Regex s_regular = new(@"\\u.{4}|\\U0000.{4}|(?<pair>\\U.{8})|\\x[0-9a-fA-F]{1,4}|\\.|.");
    private static readonly Regex s_verbatim = new("\"\"|.", RegexOptions.Singleline);

    /// <returns>Null unless the expression is a literal or a sum of literals.</returns>
    public static List<TextSpan>? Of(ExpressionSyntax expression)
    {
        List<TextSpan> characters = [];
        foreach (SyntaxToken token in expression.DescendantTokens())
        {
            switch (token.Kind())
            {
                case SyntaxKind.StringLiteralToken:
                    characters.AddRange(Escaped(token));
                    break;
                case SyntaxKind.SingleLineRawStringLiteralToken:
                    int quotes = token.Text.TakeWhile(c => c == '"').Count();
                    characters.AddRange(Run(token.SpanStart + quotes, token.ValueText.Length));
                    break;
                case SyntaxKind.MultiLineRawStringLiteralToken:
                    characters.AddRange(Indented(token));
                    break;
                case SyntaxKind.PlusToken or SyntaxKind.OpenParenToken or SyntaxKind.CloseParenToken:
                    break;
                default:
                    return null;
            }
        }
        return characters;
    }

    private static IEnumerable<TextSpan> Run(int start, int length) =>
        Enumerable.Range(start, length).Select(i => new TextSpan(i, 1));

    private static IEnumerable<TextSpan> Escaped(SyntaxToken literal)
    {
        var (spelling, opening) = literal.IsVerbatimStringLiteral() ? (s_verbatim, 2) : (s_regular, 1);
        return spelling.Matches(literal.Text, opening).Cast<Match>()
            .SelectMany(match => Enumerable.Repeat(
                new TextSpan(literal.SpanStart + match.Index, match.Length), match.Groups["pair"].Success ? 2 : 1))
            .Take(literal.ValueText.Length);
    }

    /// <summary>The lines between the quotes, each without the indentation of the closing ones.</summary>
    private static IEnumerable<TextSpan> Indented(SyntaxToken literal)
    {
        TextLineCollection lines = SourceText.From(literal.Text).Lines;
        int indentation = lines[^1].ToString().TakeWhile(char.IsWhiteSpace).Count();
        return lines.Skip(1)
            .SelectMany(line =>
            {
                int start = Math.Min(line.Start + indentation, line.End);
                return Run(literal.SpanStart + start, line.EndIncludingLineBreak - start);
            })
            .Take(literal.ValueText.Length);
    }
}
