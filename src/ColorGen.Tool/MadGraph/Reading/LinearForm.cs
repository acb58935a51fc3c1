using ColorGen.Core.Algebra;
using ColorGen.Core.Maps;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>A sum of diagram amplitudes, and of a constant, with exact complex weights.</summary>
internal sealed class LinearForm
{
    private const int Constant = -1;

    private readonly Dictionary<int, ComplexTerm> _terms = [];

    public bool IsNumber => _terms.Keys.All(column => column == Constant);

    public bool HasConstant => _terms.ContainsKey(Constant);

    /// <summary>The terms that are not zero, by their columns.</summary>
    public ComplexTerm[] Terms => [.. _terms.Values.OrderBy(term => term.Column)];

    public static LinearForm Number(Rational real, Rational imaginary) => Of(new(Constant, real, imaginary));

    public static LinearForm Of(ComplexTerm term)
    {
        var form = new LinearForm();
        form.Add(term);
        return form;
    }

    /// <summary>The sum of some forms, each times its weight.</summary>
    public static LinearForm Sum(IEnumerable<LinearForm> forms, IEnumerable<Rational> weights)
    {
        var sum = new LinearForm();
        foreach ((LinearForm form, Rational weight) in forms.Zip(weights).Where(term => term.Second.Sign != 0))
            sum.Add(form, weight);
        return sum;
    }

    /// <summary>Whether every amplitude has the same weight in both.</summary>
    public bool IsSameAs(LinearForm other) =>
        _terms.Count == other._terms.Count && _terms.All(term => other._terms.GetValueOrDefault(term.Key) == term.Value);

    /// <summary>Adds a real multiple of another form.</summary>
    public void Add(LinearForm other, Rational weight)
    {
        foreach (ComplexTerm term in other._terms.Values)
            Add(new(term.Column, Product(weight, term.Real), Product(weight, term.Imaginary)));
    }

    /// <summary>This times a form that <see cref="IsNumber"/>.</summary>
    public LinearForm Times(LinearForm number)
    {
        var product = new LinearForm();
        if (!number._terms.TryGetValue(Constant, out ComplexTerm factor))
            return product;
        foreach (ComplexTerm term in _terms.Values)
        {
            product.Add(new(term.Column, Product(factor.Real, term.Real), Product(factor.Real, term.Imaginary)));
            product.Add(new(term.Column, Product(-factor.Imaginary, term.Imaginary), Product(factor.Imaginary, term.Real)));
        }
        return product;
    }

    // Half of all parts are zero, and fractions are slow.
    private static Rational Product(Rational a, Rational b) => a.Sign == 0 || b.Sign == 0 ? Rational.Zero : a * b;

    private void Add(ComplexTerm term)
    {
        if (term is { Real.Sign: 0, Imaginary.Sign: 0 })
            return;
        if (_terms.Remove(term.Column, out ComplexTerm old))
            Add(new(term.Column, old.Real + term.Real, old.Imaginary + term.Imaginary));
        else
            _terms.Add(term.Column, term);
    }
}
