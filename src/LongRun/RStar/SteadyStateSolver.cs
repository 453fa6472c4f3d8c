using LongRun.Numerics;
using MathNet.Numerics.RootFinding;

namespace LongRun.RStar;

/// <summary>A.62 to A.78, reduced to one equation in capital: households' assets are linear in bequests, so those have a closed form.</summary>
internal sealed class SteadyStateSolver
{
    private const double MostCapital = 200, LeastCapital = 1e-5, Stride = 0.8;
    private readonly OlgPeriodModel _model;
    private readonly double[] _population, _perHead, _income, _consumption, _assets;
    private readonly double _growth;
    private Production _firm;
    private double _safeReturn, _bequests, _spreadCost;

    public SteadyStateSolver(OlgPeriodModel model)
    {
        var cohorts = model.Parameters.Cohorts;
        (_model, _growth) = (model, model.TechnologyGrowth * model.CohortGrowth);
        (_population, _income, _consumption, _assets) = (new double[cohorts], new double[cohorts], new double[cohorts], new double[cohorts]);
        _population[0] = 1;
        for (var age = 1; age < cohorts; age++) _population[age] = _population[age - 1] * model.Survival[age] / model.CohortGrowth;
        model.Normalise(_population);
        _perHead = [.. _population.Select(people => 1 / people)];
    }

    /// <summary>The steady state with the lowest rate. Past a pole at high rates, bequests feed on themselves, so the search comes from below.</summary>
    public SteadyState Solve()
    {
        double earlier = double.NaN, nearest = double.PositiveInfinity;
        for (double capital = MostCapital, stride = Stride, last = capital; capital > LeastCapital && stride < 0.99999; capital = last * stride)
        {
            var excess = Excess(capital);
            if (double.IsNaN(excess) && earlier < 0)
            {
                stride = Math.Sqrt(stride); // The root may lie just short of the pole.
                continue;
            }
            if (earlier < 0 && excess >= 0 && Brent.TryFindRoot(Excess, capital, last, 1e-13, 200, out var root)) return Describe(root);
            if (Math.Abs(excess) < nearest) nearest = Math.Abs(excess);
            (earlier, last) = (excess, capital);
        }
        throw new NoEquilibriumException(_model.Year, "no steady-state interest rate makes households hold the capital and the debt", nearest);
    }

    public AssetMarket Market(double yearlyRate)
    {
        var target = 1 + _model.Parameters.PerPeriod(yearlyRate);
        double Gap(double logCapital) => _model.SafeReturn(_model.Return(_model.Produce(Math.Exp(logCapital)), _model.CapitalPrice)) - target;
        Check.That(Gap(-20) > 0 && Gap(20) < 0, $"Firms hold no finite capital stock at a rate of {yearlyRate}. Rates are fractions a year.");
        var capital = Math.Exp(Brent.FindRoot(Gap, -20, 20, 1e-12, 200));
        Check.That(!double.IsNaN(Excess(capital)), $"At a rate of {yearlyRate}, bequests grow without limit.");
        var yearlyOutput = _firm.Output / _model.Parameters.YearsPerPeriod;
        return new(yearlyRate, Simd.Dot(_population, _assets) / yearlyOutput, Demand(capital) / yearlyOutput);
    }

    private double Demand(double capital) => _model.CapitalPrice * capital * _growth + _model.DebtRatio * _firm.Output;

    // Supply less demand for assets as a share of output, at k / ((1 + e)(1 + l)). NaN past the pole.
    private double Excess(double capital)
    {
        _firm = _model.Produce(capital);
        _safeReturn = _model.SafeReturn(_model.Return(_firm, _model.CapitalPrice));
        if (!(_safeReturn > 0)) return double.NaN;
        _spreadCost = _model.SpreadCost(_model.CapitalPrice * capital, _safeReturn);
        var left = Plan(0);
        var passedOn = Plan(1) - left;
        if (!(passedOn < 1)) return double.NaN;
        Plan(_bequests = left / (1 - passedOn));
        return (Simd.Dot(_population, _assets) - Demand(capital)) / _firm.Output;
    }

    // Solves the life cycle for given bequests received, and returns the bequests left.
    private double Plan(double bequests)
    {
        var taxes = (_safeReturn / _growth - 1) * _model.DebtRatio * _firm.Output;
        _model.Income(_firm, _spreadCost, bequests, taxes, _perHead, _income);
        double interest = _safeReturn / _model.TechnologyGrowth, tilt = _model.Tilt(_safeReturn), wealth = _income[^1], cost = 1;
        for (var age = _income.Length - 2; age >= 0; age--)
            (wealth, cost) = (_income[age] + wealth / interest, 1 + tilt * _model.Patience[age + 1] * cost / interest);
        for (var age = 0; age < _income.Length; age++)
        {
            _consumption[age] = age == 0 ? wealth / cost : _consumption[age - 1] * tilt * _model.Patience[age];
            _assets[age] = _income[age] + (age == 0 ? 0 : interest * _assets[age - 1]) - _consumption[age];
        }
        return _safeReturn / _growth * _model.Estates(_population, _assets);
    }

    private SteadyState Describe(double capital)
    {
        var p = _model.Parameters;
        var excess = Excess(capital);
        if (_consumption[0] <= 0) throw new NoEquilibriumException(_model.Year, "steady-state consumption is not positive", _consumption[0]);
        var investment = _model.CapitalPrice * capital * (_growth - 1 + p.Depreciation);
        var residuals = new OlgResiduals(
            OlgTransition.EulerError(_model, _safeReturn, _consumption, _consumption),
            Math.Abs(excess),
            Math.Abs(1 - (Simd.Dot(_population, _consumption) + investment + (1 - p.Rebate) * _spreadCost) / _firm.Output));
        if (!(residuals.Largest <= OlgTransition.Tolerance)) throw new NoEquilibriumException(_model.Year, "the steady state fails its own equations", residuals.Largest);
        return new(p.Yearly(_safeReturn - 1), capital * _growth, _firm.Output, _bequests, [.. _population], [.. _income], [.. _consumption], [.. _assets], residuals);
    }
}
