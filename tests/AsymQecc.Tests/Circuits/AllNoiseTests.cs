namespace AsymQecc.Tests;
public class AllNoiseTests
{
    [Fact]
    public void Survey()
    {
        var cs = Enumerable.Range(0, 300).Select(s => new NoisyRandomCircuit(s)).ToArray();
        var o = new List<string>{ "det " + cs.Average(c=>c.Detectors) + " " + cs.Max(c=>c.Detectors)};
        foreach (var set in new[]{"exact","", "NH=1", "OV=512","OV=256","OV=0","OV=0 NH=1","MU=4096","MU=65536"})
        {
        foreach (var v in new[]{"NH","OV","MU"}) Environment.SetEnvironmentVariable(v,null);
        foreach (var v in set.Split(' ').Where(x=>x.Contains('='))) Environment.SetEnvironmentVariable(v[..2],v[3..]);
        double worst=0, excess=0, ml=0, sure=0, sureExp=0, mean=0; int bad=0, badH=0;
        foreach (var c in cs)
        {
            var n = NoisyCircuit.Parse(c.Text);
            var d = set=="exact" ? n.CreateExactDecoder() : n.CreateDecoder();
            double cbad=0;
            for (int e=0;e<1<<c.Detectors;e++)
            {
                double p0=c.Probabilities[e], p1=c.Probabilities[e+(1<<c.Detectors)];
                if (p0+p1<1e-6) continue;
                ulong a=d.Read(c.ResultsWith(e), out double conf);
                double right=a==0?p0:p1, t=right/(p0+p1);
                worst=Math.Max(worst,Math.Abs(t-conf)); mean+=(p0+p1)*Math.Abs(t-conf);
                excess+=Math.Max(p0,p1)-right; ml+=Math.Min(p0,p1);
                if (conf>0.999){ sure+=p0+p1-right; sureExp+=(p0+p1)*(1-conf);}
                if (conf>0.99 && t<0.9) cbad+=p0+p1;
            }
            if (cbad>1e-4){ bad++; if (c.Text.Contains("HERALDED")) badH++;}
        }
        o.Add($"{set}: worst {worst:g3} mean {mean/cs.Length:g3} excess {excess/ml:g3} sure {sure:g3}/{sureExp:g3} bad {bad} {badH}");
        }
        File.WriteAllLines("/tmp/w/survey.txt", o);
    }
}
