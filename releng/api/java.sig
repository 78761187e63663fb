#Signature file v4.1
#Version
#NoConstInfo

CLSS public abstract interface !annotation com.fasterxml.jackson.annotation.JacksonAnnotation
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation

CLSS public abstract interface !annotation com.fasterxml.jackson.annotation.JsonPropertyOrder
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE, TYPE, METHOD, CONSTRUCTOR, FIELD])
intf java.lang.annotation.Annotation
meth public abstract !hasdefault boolean alphabetic()
meth public abstract !hasdefault java.lang.String[] value()

CLSS public abstract interface java.io.Closeable
intf java.lang.AutoCloseable
meth public abstract void close() throws java.io.IOException

CLSS public abstract interface java.io.Serializable

CLSS public abstract interface java.lang.AutoCloseable
meth public abstract void close() throws java.lang.Exception

CLSS public abstract interface java.lang.Comparable<%0 extends java.lang.Object>
meth public abstract int compareTo({java.lang.Comparable%0})

CLSS public abstract java.lang.Enum<%0 extends java.lang.Enum<{java.lang.Enum%0}>>
cons protected init(java.lang.String,int)
innr public final static EnumDesc
intf java.io.Serializable
intf java.lang.Comparable<{java.lang.Enum%0}>
intf java.lang.constant.Constable
meth protected final java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected final void finalize()
meth public final boolean equals(java.lang.Object)
meth public final int compareTo({java.lang.Enum%0})
meth public final int hashCode()
meth public final int ordinal()
meth public final java.lang.Class<{java.lang.Enum%0}> getDeclaringClass()
meth public final java.lang.String name()
meth public final java.util.Optional<java.lang.Enum$EnumDesc<{java.lang.Enum%0}>> describeConstable()
meth public java.lang.String toString()
meth public static <%0 extends java.lang.Enum<{%%0}>> {%%0} valueOf(java.lang.Class<{%%0}>,java.lang.String)
supr java.lang.Object

CLSS public java.lang.Exception
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Throwable

CLSS public abstract interface !annotation java.lang.FunctionalInterface
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE])
intf java.lang.annotation.Annotation

CLSS public java.lang.IllegalArgumentException
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.RuntimeException

CLSS public java.lang.Object
cons public init()
meth protected java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected void finalize() throws java.lang.Throwable
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="9")
meth public boolean equals(java.lang.Object)
meth public final java.lang.Class<?> getClass()
meth public final void notify()
meth public final void notifyAll()
meth public final void wait() throws java.lang.InterruptedException
meth public final void wait(long) throws java.lang.InterruptedException
meth public final void wait(long,int) throws java.lang.InterruptedException
meth public int hashCode()
meth public java.lang.String toString()

CLSS public abstract java.lang.Record
cons protected init()
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.String toString()
supr java.lang.Object

CLSS public java.lang.RuntimeException
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Exception

CLSS public java.lang.Throwable
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
intf java.io.Serializable
meth public final java.lang.Throwable[] getSuppressed()
meth public final void addSuppressed(java.lang.Throwable)
meth public java.lang.StackTraceElement[] getStackTrace()
meth public java.lang.String getLocalizedMessage()
meth public java.lang.String getMessage()
meth public java.lang.String toString()
meth public java.lang.Throwable fillInStackTrace()
meth public java.lang.Throwable getCause()
meth public java.lang.Throwable initCause(java.lang.Throwable)
meth public void printStackTrace()
meth public void printStackTrace(java.io.PrintStream)
meth public void printStackTrace(java.io.PrintWriter)
meth public void setStackTrace(java.lang.StackTraceElement[])
supr java.lang.Object

CLSS public abstract interface java.lang.annotation.Annotation
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.Class<? extends java.lang.annotation.Annotation> annotationType()
meth public abstract java.lang.String toString()

CLSS public abstract interface !annotation java.lang.annotation.Documented
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation

CLSS public abstract interface !annotation java.lang.annotation.Retention
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.RetentionPolicy value()

CLSS public abstract interface !annotation java.lang.annotation.Target
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.ElementType[] value()

CLSS public abstract interface java.lang.constant.Constable
meth public abstract java.util.Optional<? extends java.lang.constant.ConstantDesc> describeConstable()

CLSS public final org.sinew.analysis.Preflight
cons public init(org.sinew.config.diagnostic.Diagnostics)
cons public init(org.sinew.config.diagnostic.Diagnostics,org.sinew.analysis.input.InputCache)
meth public java.util.Optional<org.sinew.analysis.PreparedStudy> prepare(org.sinew.config.Study)
meth public void check(org.sinew.config.Model)
supr java.lang.Object

CLSS public final org.sinew.analysis.PreparedStudy
meth public int frames()
meth public java.util.List<org.sinew.io.results.ResultColumn> columns()
meth public java.util.List<org.sinew.io.results.Scaled> scalings()
meth public org.sinew.analysis.input.ModelData data()
meth public org.sinew.config.Study study()
meth public org.sinew.config.Study written()
meth public org.sinew.io.results.RunSummary run(org.sinew.io.results.FrameSink)
meth public org.sinew.io.results.RunSummary run(org.sinew.io.results.FrameSink,int)
meth public org.sinew.io.results.RunSummary runWithout(java.util.Set<org.sinew.analysis.fdk.StiffnessTerm>,org.sinew.io.results.FrameSink)
supr java.lang.Object

CLSS public final org.sinew.api.Check
cons public init(java.util.List<java.lang.String>,java.util.List<java.lang.String>,java.util.List<org.sinew.api.Diagnostic>,java.util.List<java.lang.String>)
meth public boolean isOk()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> notes()
meth public java.util.List<java.lang.String> reports()
meth public java.util.List<java.lang.String> studies()
meth public java.util.List<org.sinew.api.Diagnostic> diagnostics()
supr java.lang.Record

CLSS public final org.sinew.api.Diagnostic
intf java.io.Serializable
meth public boolean equals(java.lang.Object)
meth public boolean isError()
meth public int column()
meth public int hashCode()
meth public int line()
meth public java.lang.String code()
meth public java.lang.String help()
meth public java.lang.String message()
meth public java.lang.String toString()
meth public java.nio.file.Path file()
supr java.lang.Object

CLSS public final org.sinew.api.IncompleteException
meth public org.sinew.api.Results results()
supr org.sinew.api.SinewException

CLSS public final org.sinew.api.Model
meth public java.util.List<java.lang.String> names()
meth public java.util.List<org.sinew.api.Diagnostic> warnings()
meth public org.sinew.api.Results run()
meth public org.sinew.api.Results run(java.nio.file.Path)
supr java.lang.Object

CLSS public final org.sinew.api.OptionException
supr java.lang.IllegalArgumentException

CLSS public final org.sinew.api.Options
meth public !varargs org.sinew.api.Options studies(java.lang.String[])
meth public org.sinew.api.Options force(boolean)
meth public org.sinew.api.Options out(java.nio.file.Path)
meth public org.sinew.api.Options progress(org.sinew.api.Progress)
meth public org.sinew.api.Options set(java.lang.String,java.lang.String)
meth public org.sinew.api.Options summary(java.lang.String,java.lang.String)
meth public org.sinew.api.Options sweep(java.lang.String,java.util.List<java.lang.String>)
meth public org.sinew.api.Options sweep(java.util.List<java.util.Map<java.lang.String,java.lang.String>>)
meth public org.sinew.api.Options threads(int)
meth public org.sinew.api.Options workingFolder(java.nio.file.Path)
meth public static org.sinew.api.Options defaults()
supr java.lang.Object

CLSS public abstract interface org.sinew.api.Progress
 anno 0 java.lang.FunctionalInterface()
meth public abstract void advanced(long,long,java.lang.String)

CLSS public final org.sinew.api.Result
innr public final static !enum Kind
meth public boolean isComplete()
meth public java.lang.String name()
meth public java.lang.String toString()
meth public java.util.Map<java.lang.String,java.lang.Object> summary()
meth public java.util.Map<java.lang.String,org.sinew.api.Table> extras()
meth public java.util.Optional<java.nio.file.Path> folder()
meth public org.sinew.api.Result run(int)
meth public org.sinew.api.Result$Kind kind()
meth public org.sinew.api.Table table()
supr java.lang.Object

CLSS public final static !enum org.sinew.api.Result$Kind
 outer org.sinew.api.Result
fld public final static org.sinew.api.Result$Kind REPORT
fld public final static org.sinew.api.Result$Kind STUDY
fld public final static org.sinew.api.Result$Kind SWEEP
meth public static org.sinew.api.Result$Kind valueOf(java.lang.String)
meth public static org.sinew.api.Result$Kind[] values()
supr java.lang.Enum<org.sinew.api.Result$Kind>

CLSS public final org.sinew.api.Results
meth public boolean isComplete()
meth public java.lang.String toString()
meth public java.util.List<java.lang.String> notes()
meth public java.util.List<java.lang.String> shortfalls()
meth public java.util.List<org.sinew.api.Diagnostic> diagnostics()
meth public java.util.List<org.sinew.api.Result> all()
meth public org.sinew.api.Result get(java.lang.String)
supr java.lang.Object

CLSS public final org.sinew.api.Sinew
meth public static java.lang.String version()
meth public static org.sinew.api.Check check(java.nio.file.Path)
meth public static org.sinew.api.Check check(java.nio.file.Path,org.sinew.api.Options)
meth public static org.sinew.api.Model load(java.nio.file.Path)
meth public static org.sinew.api.Model load(java.nio.file.Path,org.sinew.api.Options)
meth public static org.sinew.api.Results read(java.nio.file.Path)
meth public static org.sinew.api.Results run(java.nio.file.Path)
meth public static org.sinew.api.Results run(java.nio.file.Path,org.sinew.api.Options)
supr java.lang.Object

CLSS public org.sinew.api.SinewException
meth public java.util.List<org.sinew.api.Diagnostic> diagnostics()
supr java.lang.RuntimeException

CLSS public final org.sinew.api.Table
meth public boolean isText(java.lang.String)
meth public double[] numbers(java.lang.String)
meth public int rows()
meth public java.lang.String toString()
meth public java.util.List<java.lang.String> columns()
meth public java.util.List<java.lang.String> text(java.lang.String)
meth public java.util.Optional<java.lang.String> unit(java.lang.String)
supr java.lang.Object

CLSS public final org.sinew.cli.Main
meth public !varargs static int execute(java.io.PrintWriter,java.io.PrintWriter,java.lang.String[])
meth public static void main(java.lang.String[])
supr java.lang.Object

CLSS public final org.sinew.cli.StudyLoader
cons public init()
innr public final static Loaded
meth public org.sinew.cli.StudyLoader$Loaded check(java.nio.file.Path,java.util.Map<java.lang.String,java.lang.String>,org.sinew.config.diagnostic.Diagnostics)
meth public org.sinew.cli.StudyLoader$Loaded load(java.nio.file.Path,java.util.Map<java.lang.String,java.lang.String>,java.util.List<java.lang.String>,org.sinew.config.diagnostic.Diagnostics)
supr java.lang.Object

CLSS public final static org.sinew.cli.StudyLoader$Loaded
 outer org.sinew.cli.StudyLoader
cons public init(java.util.List<org.sinew.analysis.PreparedStudy>,java.util.List<org.sinew.config.Sweep>)
cons public init(java.util.List<org.sinew.analysis.PreparedStudy>,java.util.List<org.sinew.config.Sweep>,java.util.List<org.sinew.analysis.compare.PreparedReport>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.analysis.PreparedStudy> studies()
meth public java.util.List<org.sinew.analysis.compare.PreparedReport> reports()
meth public java.util.List<org.sinew.config.Sweep> sweeps()
supr java.lang.Record

CLSS public final org.sinew.cli.UsageException
supr java.lang.RuntimeException

CLSS public final org.sinew.config.Activation
cons public init(double,double)
fld public final static org.sinew.config.Activation INSTANT
fld public final static org.sinew.config.Activation THELEN
fld public final static org.sinew.config.Activation USUAL
meth public double fall()
meth public double rise()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public static org.sinew.config.Activation usualFor(org.sinew.config.MuscleTendon)
supr java.lang.Record

CLSS public final !enum org.sinew.config.Axis
fld public final static org.sinew.config.Axis X
fld public final static org.sinew.config.Axis Y
fld public final static org.sinew.config.Axis Z
meth public int index()
meth public org.sinew.config.Vector3 direction()
meth public static org.sinew.config.Axis valueOf(java.lang.String)
meth public static org.sinew.config.Axis[] values()
supr java.lang.Enum<org.sinew.config.Axis>

CLSS public final org.sinew.config.Body
cons public init(java.lang.String,org.sinew.config.Source,double,org.sinew.config.Vector3,org.sinew.config.Inertia)
cons public init(java.lang.String,org.sinew.config.Source,double,org.sinew.config.Vector3,org.sinew.config.Inertia,java.lang.Boolean)
cons public init(java.lang.String,org.sinew.config.Source,double,org.sinew.config.Vector3,org.sinew.config.Inertia,java.lang.Boolean,org.sinew.config.Elastic)
fld public final static java.lang.String GROUND
intf org.sinew.config.Element
meth public double mass()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Boolean checkInertia()
meth public java.lang.String name()
meth public org.sinew.config.Body with(org.sinew.config.Elastic)
meth public org.sinew.config.Elastic elastic()
meth public org.sinew.config.Inertia inertia()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 center()
supr java.lang.Record

CLSS public final org.sinew.config.BodyActuator
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Load$Kind,java.lang.String,java.lang.String,org.sinew.config.Station,java.lang.String,org.sinew.config.Vector3,double,java.lang.Double,java.lang.Double)
intf org.sinew.config.Element
meth public double strength()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double maxActivity()
meth public java.lang.Double minActivity()
meth public java.lang.String against()
meth public java.lang.String axes()
meth public java.lang.String body()
meth public java.lang.String name()
meth public org.sinew.config.Load$Kind kind()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station point()
meth public org.sinew.config.Vector3 direction()
supr java.lang.Record

CLSS public final org.sinew.config.Condition
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,org.sinew.config.Formula,java.lang.String)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Formula value()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Configuration
cons public init(java.util.List<org.sinew.config.Study>,java.util.List<org.sinew.config.Sweep>)
cons public init(java.util.List<org.sinew.config.Study>,java.util.List<org.sinew.config.Sweep>,java.util.List<org.sinew.config.ReportPlan>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Element> all()
meth public java.util.List<org.sinew.config.ReportPlan> reports()
meth public java.util.List<org.sinew.config.Study> studies()
meth public java.util.List<org.sinew.config.Sweep> sweeps()
supr java.lang.Record

CLSS public final org.sinew.config.Contact
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,java.lang.String,double)
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,java.lang.String,double,org.sinew.config.Contact$Layers,org.sinew.config.Placement,java.util.List<org.sinew.config.Contact$Region>)
innr public final static !enum Law
innr public final static Layer
innr public final static Layers
innr public final static Region
intf org.sinew.config.Element
meth public double pressureModulus()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String first()
meth public java.lang.String name()
meth public java.lang.String second()
meth public java.util.List<org.sinew.config.Contact$Region> regions()
meth public org.sinew.config.Contact$Layers layers()
meth public org.sinew.config.Placement axes()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.Contact$Law
 outer org.sinew.config.Contact
fld public final static org.sinew.config.Contact$Law LINEAR
fld public final static org.sinew.config.Contact$Law NONLINEAR
meth public static org.sinew.config.Contact$Law valueOf(java.lang.String)
meth public static org.sinew.config.Contact$Law[] values()
supr java.lang.Enum<org.sinew.config.Contact$Law>

CLSS public final static org.sinew.config.Contact$Layer
 outer org.sinew.config.Contact
cons public init(double,double,double)
meth public double poisson()
meth public double thickness()
meth public double young()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final static org.sinew.config.Contact$Layers
 outer org.sinew.config.Contact
cons public init(org.sinew.config.Contact$Layer,org.sinew.config.Contact$Layer,org.sinew.config.Contact$Law,boolean,double)
meth public boolean lumped()
meth public double maxDepth()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Contact$Law law()
meth public org.sinew.config.Contact$Layer first()
meth public org.sinew.config.Contact$Layer second()
supr java.lang.Record

CLSS public final static org.sinew.config.Contact$Region
 outer org.sinew.config.Contact
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Vector3>,org.sinew.config.Mirror)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Vector3> sides()
meth public org.sinew.config.Mirror mirror()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Curve
cons public init(org.sinew.config.Curve$Kind,java.util.List<java.lang.Double>,java.util.List<java.lang.Double>)
innr public final static !enum Kind
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.Double> x()
meth public java.util.List<java.lang.Double> y()
meth public org.sinew.config.Curve$Kind kind()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.Curve$Kind
 outer org.sinew.config.Curve
fld public final static org.sinew.config.Curve$Kind CUBIC
fld public final static org.sinew.config.Curve$Kind LINEAR
fld public final static org.sinew.config.Curve$Kind QUINTIC
fld public final static org.sinew.config.Curve$Kind SEPTIC
fld public final static org.sinew.config.Curve$Kind SIMM
fld public final static org.sinew.config.Curve$Kind STEPS
meth public static org.sinew.config.Curve$Kind valueOf(java.lang.String)
meth public static org.sinew.config.Curve$Kind[] values()
supr java.lang.Enum<org.sinew.config.Curve$Kind>

CLSS public final org.sinew.config.CycleRule
cons public init(org.sinew.config.Source,org.sinew.config.CycleRule$Extreme,java.lang.String,double)
fld public final static double USUAL_SWING
innr public final static !enum Extreme
meth public double swing()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String column()
meth public org.sinew.config.CycleRule$Extreme start()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.CycleRule$Extreme
 outer org.sinew.config.CycleRule
fld public final static org.sinew.config.CycleRule$Extreme MAX
fld public final static org.sinew.config.CycleRule$Extreme MIN
meth public static org.sinew.config.CycleRule$Extreme valueOf(java.lang.String)
meth public static org.sinew.config.CycleRule$Extreme[] values()
supr java.lang.Enum<org.sinew.config.CycleRule$Extreme>

CLSS public final org.sinew.config.Elastic
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Source,java.nio.file.Path,double,org.sinew.config.Vector3,org.sinew.config.Mirror,org.sinew.config.Placement,boolean,org.sinew.config.Elastic$Material,int,boolean,double,java.util.List<org.sinew.config.Elastic$Boundary>,java.util.List<org.sinew.config.Gauge>)
innr public final static Boundary
innr public final static Material
intf org.sinew.config.Element
meth public boolean givesMass()
meth public boolean staticModes()
meth public double dampingRatio()
meth public double scale()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int modes()
meth public java.lang.String name()
meth public java.nio.file.Path file()
meth public java.util.List<org.sinew.config.Elastic$Boundary> boundaries()
meth public java.util.List<org.sinew.config.Gauge> gauges()
meth public org.sinew.config.Elastic$Material material()
meth public org.sinew.config.Mirror mirror()
meth public org.sinew.config.Placement placement()
meth public org.sinew.config.Source fileSource()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 stretch()
supr java.lang.Record

CLSS public final static org.sinew.config.Elastic$Boundary
 outer org.sinew.config.Elastic
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Placement,org.sinew.config.Station,org.sinew.config.Vector3)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Placement frame()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station boxCenter()
meth public org.sinew.config.Vector3 box()
supr java.lang.Record

CLSS public final static org.sinew.config.Elastic$Material
 outer org.sinew.config.Elastic
cons public init(double,org.sinew.config.Vector3,org.sinew.config.Vector3,org.sinew.config.Vector3,org.sinew.config.Vector3)
meth public double density()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Vector3 poisson()
meth public org.sinew.config.Vector3 rotation()
meth public org.sinew.config.Vector3 shear()
meth public org.sinew.config.Vector3 young()
supr java.lang.Record

CLSS public abstract interface org.sinew.config.Element
meth public abstract java.lang.String name()
meth public abstract org.sinew.config.Source source()

CLSS public final org.sinew.config.EllipsoidContact
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.WrapObject,org.sinew.config.Station,org.sinew.config.Vector3,org.sinew.config.Vector3,org.sinew.config.EllipsoidContact$Push,org.sinew.config.EllipsoidContact$Grip)
innr public final static Grip
innr public final static Push
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.EllipsoidContact$Grip grip()
meth public org.sinew.config.EllipsoidContact$Push push()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station floor()
meth public org.sinew.config.Vector3 belt()
meth public org.sinew.config.Vector3 normal()
meth public org.sinew.config.WrapObject ellipsoid()
supr java.lang.Record

CLSS public final static org.sinew.config.EllipsoidContact$Grip
 outer org.sinew.config.EllipsoidContact
cons public init(double,double,double,double)
meth public double frictionSpeed()
meth public double kineticFriction()
meth public double slipSpeed()
meth public double staticFriction()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final static org.sinew.config.EllipsoidContact$Push
 outer org.sinew.config.EllipsoidContact
cons public init(double,double,double,double)
meth public double damping()
meth public double dampingDepth()
meth public double exponent()
meth public double stiffness()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.FdkSettings
cons public init(org.sinew.config.FdkSettings$Solver,double)
cons public init(org.sinew.config.FdkSettings$Solver,double,java.util.List<org.sinew.config.FdkSettings$PassivePath>)
fld public final static org.sinew.config.FdkSettings DEFAULT
innr public final static !enum Solver
innr public final static PassivePath
meth public double tolerance()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.FdkSettings$PassivePath> paths()
meth public org.sinew.config.FdkSettings$Solver solver()
supr java.lang.Record

CLSS public final static org.sinew.config.FdkSettings$PassivePath
 outer org.sinew.config.FdkSettings
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double,double)
intf org.sinew.config.Element
meth public double high()
meth public double low()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.FdkSettings$Solver
 outer org.sinew.config.FdkSettings
fld public final static org.sinew.config.FdkSettings$Solver ANALYTIC
fld public final static org.sinew.config.FdkSettings$Solver REFERENCE
meth public static org.sinew.config.FdkSettings$Solver valueOf(java.lang.String)
meth public static org.sinew.config.FdkSettings$Solver[] values()
supr java.lang.Enum<org.sinew.config.FdkSettings$Solver>

CLSS public final org.sinew.config.Filter
cons public init(double,int)
meth public double cutoff()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int order()
supr java.lang.Record

CLSS public final org.sinew.config.ForceFile
cons public init(org.sinew.config.Source,java.nio.file.Path)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.nio.file.Path file()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public abstract interface org.sinew.config.Formula
innr public final static Apply
innr public final static Column
innr public final static Constant
innr public final static Coordinate
innr public final static Interpolate
innr public final static Length
innr public final static Position
innr public final static Rotation
innr public final static Time
meth public boolean readsBodies()
meth public java.util.stream.Stream<org.sinew.config.Formula> parts()

CLSS public final static org.sinew.config.Formula$Apply
 outer org.sinew.config.Formula
cons public init(org.sinew.config.Operation,java.util.List<org.sinew.config.Formula>)
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Formula> arguments()
meth public org.sinew.config.Operation operation()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Column
 outer org.sinew.config.Formula
cons public init(java.lang.String,java.lang.String)
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String column()
meth public java.lang.String table()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Constant
 outer org.sinew.config.Formula
cons public init(double)
intf org.sinew.config.Formula
meth public double value()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Coordinate
 outer org.sinew.config.Formula
cons public init(java.lang.String,java.lang.String)
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String coordinate()
meth public java.lang.String joint()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Interpolate
 outer org.sinew.config.Formula
cons public init(org.sinew.config.Curve,org.sinew.config.Formula)
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Curve curve()
meth public org.sinew.config.Formula argument()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Length
 outer org.sinew.config.Formula
cons public init(java.util.List<org.sinew.config.Station>)
cons public init(java.util.List<org.sinew.config.Station>,org.sinew.config.Route)
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Station> path()
meth public java.util.stream.Stream<java.lang.String> bodies()
meth public java.util.stream.Stream<org.sinew.config.Formula> parts()
meth public org.sinew.config.Route route()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Position
 outer org.sinew.config.Formula
cons public init(org.sinew.config.Station,org.sinew.config.Placement,org.sinew.config.Axis)
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Axis axis()
meth public org.sinew.config.Placement frame()
meth public org.sinew.config.Station point()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Rotation
 outer org.sinew.config.Formula
cons public init(org.sinew.config.Placement,org.sinew.config.Placement,org.sinew.config.Axis)
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Axis axis()
meth public org.sinew.config.Placement frame()
meth public org.sinew.config.Placement of()
supr java.lang.Record

CLSS public final static org.sinew.config.Formula$Time
 outer org.sinew.config.Formula
cons public init()
intf org.sinew.config.Formula
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.Gauge
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Station,org.sinew.config.Vector3,double,boolean,org.sinew.config.Gauge$Ring)
innr public final static Ring
intf org.sinew.config.Element
meth public boolean rosette()
meth public double radius()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Gauge$Ring ring()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station position()
meth public org.sinew.config.Vector3 along()
supr java.lang.Record

CLSS public final static org.sinew.config.Gauge$Ring
 outer org.sinew.config.Gauge
cons public init(org.sinew.config.Vector3,java.util.List<java.lang.Double>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.Double> angles()
meth public org.sinew.config.Vector3 towards()
supr java.lang.Record

CLSS public final org.sinew.config.Goal
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,org.sinew.config.Formula,double)
intf org.sinew.config.Element
meth public double weight()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Formula value()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Inertia
cons public init(double,double,double,double,double,double)
fld public final static org.sinew.config.Inertia ZERO
meth public double xx()
meth public double xy()
meth public double xz()
meth public double yy()
meth public double yz()
meth public double zz()
meth public double[] principalMoments()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.Joint
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.JointKind,org.sinew.config.Placement,org.sinew.config.Placement,org.sinew.config.Vector3,java.util.List<java.lang.Double>,org.sinew.config.Mirror)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.JointKind,org.sinew.config.Placement,org.sinew.config.Placement,org.sinew.config.Vector3,java.util.List<java.lang.Double>,org.sinew.config.Mirror,java.util.List<org.sinew.config.Joint$Coordinate>,java.util.List<org.sinew.config.Joint$Step>)
innr public final static Coordinate
innr public final static Step
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<java.lang.Double> reference()
meth public java.util.List<java.lang.String> coordinateNames()
meth public java.util.List<org.sinew.config.Joint$Coordinate> allCoordinates()
meth public java.util.List<org.sinew.config.Joint$Coordinate> coordinates()
meth public java.util.List<org.sinew.config.Joint$Step> allSteps()
meth public java.util.List<org.sinew.config.Joint$Step> steps()
meth public org.sinew.config.JointKind kind()
meth public org.sinew.config.Mirror mirror()
meth public org.sinew.config.Placement child()
meth public org.sinew.config.Placement parent()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 axis()
supr java.lang.Record

CLSS public final static org.sinew.config.Joint$Coordinate
 outer org.sinew.config.Joint
cons public init(java.lang.String,boolean,java.lang.Double,java.lang.Double)
cons public init(java.lang.String,boolean,java.lang.Double,java.lang.Double,java.lang.Boolean)
meth public boolean mayBeInDegrees()
meth public boolean turns()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Boolean keepsRadians()
meth public java.lang.Double max()
meth public java.lang.Double min()
meth public java.lang.String name()
supr java.lang.Record

CLSS public final static org.sinew.config.Joint$Step
 outer org.sinew.config.Joint
cons public init(boolean,org.sinew.config.Vector3,org.sinew.config.Formula)
meth public boolean turns()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Formula amount()
meth public org.sinew.config.Vector3 axis()
supr java.lang.Record

CLSS public final !enum org.sinew.config.JointKind
fld public final static org.sinew.config.JointKind CUSTOM
fld public final static org.sinew.config.JointKind FREE
fld public final static org.sinew.config.JointKind PLANAR
fld public final static org.sinew.config.JointKind PRISMATIC
fld public final static org.sinew.config.JointKind REVOLUTE
fld public final static org.sinew.config.JointKind SPHERICAL
fld public final static org.sinew.config.JointKind UNIVERSAL
fld public final static org.sinew.config.JointKind WELD
innr public final static Freedom
meth public boolean hasOwnAxis()
meth public java.util.List<java.lang.String> coordinateNames()
meth public java.util.List<org.sinew.config.JointKind$Freedom> freedoms()
meth public static org.sinew.config.JointKind valueOf(java.lang.String)
meth public static org.sinew.config.JointKind[] values()
supr java.lang.Enum<org.sinew.config.JointKind>

CLSS public final static org.sinew.config.JointKind$Freedom
 outer org.sinew.config.JointKind
cons public init(java.lang.String,boolean,org.sinew.config.Axis)
meth public boolean turns()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Axis axis()
supr java.lang.Record

CLSS public final org.sinew.config.Lab
cons public init(org.sinew.config.Vector3,double,double,java.util.List<org.sinew.config.Lab$Foot>)
fld public final static org.sinew.config.Lab AS_MEASURED
innr public final static Foot
meth public double longestGap()
meth public double threshold()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Lab$Foot> feet()
meth public org.sinew.config.Vector3 rotation()
meth public static org.sinew.config.Lab orAsMeasured(org.sinew.config.Lab)
supr java.lang.Record

CLSS public final static org.sinew.config.Lab$Foot
 outer org.sinew.config.Lab
cons public init(java.lang.String,java.util.List<java.lang.String>,java.util.List<java.lang.Integer>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<java.lang.Integer> plates()
meth public java.util.List<java.lang.String> markers()
supr java.lang.Record

CLSS public final org.sinew.config.Ligament
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Station>,double,double,java.lang.Double,java.lang.Double)
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Station>,double,double,java.lang.Double,java.lang.Double,org.sinew.config.Route,java.lang.Double,java.lang.Double)
intf org.sinew.config.Element
meth public double linearStrain()
meth public double stiffness()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double damping()
meth public java.lang.Double dissipation()
meth public java.lang.Double referenceStrain()
meth public java.lang.Double slackLength()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Station> path()
meth public org.sinew.config.Formula$Length length()
meth public org.sinew.config.Route route()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Limit
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double,double,double,double,double,double)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double,double,double,double,double,double,java.lang.Double)
intf org.sinew.config.Element
meth public double damping()
meth public double lower()
meth public double lowerStiffness()
meth public double transition()
meth public double upper()
meth public double upperStiffness()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double growth()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Load
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Load$Kind,org.sinew.config.Station,java.util.List<org.sinew.config.Formula>)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Load$Kind,org.sinew.config.Station,java.util.List<org.sinew.config.Formula>,java.lang.String,org.sinew.config.Load$Centre)
innr public final static !enum Kind
innr public final static Centre
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String axes()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Formula> components()
meth public java.util.stream.Stream<org.sinew.config.Formula> formulas()
meth public org.sinew.config.Load$Centre at()
meth public org.sinew.config.Load$Kind kind()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station point()
supr java.lang.Record

CLSS public final static org.sinew.config.Load$Centre
 outer org.sinew.config.Load
cons public init(java.lang.String,java.util.List<org.sinew.config.Formula>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String body()
meth public java.util.List<org.sinew.config.Formula> position()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.Load$Kind
 outer org.sinew.config.Load
fld public final static org.sinew.config.Load$Kind FORCE
fld public final static org.sinew.config.Load$Kind TORQUE
meth public static org.sinew.config.Load$Kind valueOf(java.lang.String)
meth public static org.sinew.config.Load$Kind[] values()
supr java.lang.Enum<org.sinew.config.Load$Kind>

CLSS public final org.sinew.config.Marker
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Station)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Station,java.lang.Boolean)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Boolean fixed()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station point()
supr java.lang.Record

CLSS public final org.sinew.config.MeasureLoad
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,org.sinew.config.Formula)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula force()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.MillardShape
cons public init(org.sinew.config.MillardShape$Active,org.sinew.config.MillardShape$Velocity,org.sinew.config.MillardShape$Passive,org.sinew.config.MillardShape$Tendon,double)
fld public final static org.sinew.config.MillardShape DEFAULT
innr public final static Active
innr public final static Passive
innr public final static Tendon
innr public final static Velocity
meth public double damping()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.MillardShape$Active active()
meth public org.sinew.config.MillardShape$Passive passive()
meth public org.sinew.config.MillardShape$Tendon tendon()
meth public org.sinew.config.MillardShape$Velocity velocity()
supr java.lang.Record

CLSS public final static org.sinew.config.MillardShape$Active
 outer org.sinew.config.MillardShape
cons public init(double,double,double,double,double)
fld public final static org.sinew.config.MillardShape$Active DEFAULT
meth public double floor()
meth public double longest()
meth public double shallowSlope()
meth public double shortest()
meth public double transition()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final static org.sinew.config.MillardShape$Passive
 outer org.sinew.config.MillardShape
cons public init(double,java.lang.Double,java.lang.Double,java.lang.Double)
fld public final static org.sinew.config.MillardShape$Passive DEFAULT
meth public double slackStrain()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double curviness()
meth public java.lang.Double lowStiffness()
meth public java.lang.Double stiffness()
supr java.lang.Record

CLSS public final static org.sinew.config.MillardShape$Tendon
 outer org.sinew.config.MillardShape
cons public init(java.lang.Double,java.lang.Double,java.lang.Double)
fld public final static org.sinew.config.MillardShape$Tendon DEFAULT
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double curviness()
meth public java.lang.Double stiffness()
meth public java.lang.Double toeForce()
supr java.lang.Record

CLSS public final static org.sinew.config.MillardShape$Velocity
 outer org.sinew.config.MillardShape
cons public init(double,double,double,double,double,double,double,double)
fld public final static org.sinew.config.MillardShape$Velocity DEFAULT
meth public double concentricCurviness()
meth public double concentricEndSlope()
meth public double concentricSlope()
meth public double eccentricCurviness()
meth public double eccentricEndSlope()
meth public double eccentricForce()
meth public double eccentricSlope()
meth public double isometricSlope()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.Mirror
cons public init(boolean,boolean,boolean)
fld public final static org.sinew.config.Mirror NONE
meth public boolean swapsHands()
meth public boolean x()
meth public boolean y()
meth public boolean z()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Inertia inertia(org.sinew.config.Inertia)
meth public org.sinew.config.Mirror along(org.sinew.config.Axis)
meth public org.sinew.config.Vector3 turn(org.sinew.config.Vector3)
meth public org.sinew.config.Vector3 vector(org.sinew.config.Vector3)
supr java.lang.Record

CLSS public final org.sinew.config.ModeChoice
cons public init(java.lang.Integer,java.lang.Double,org.sinew.config.Study)
fld public final static int USUAL_COUNT
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double strainEnergy()
meth public java.lang.Integer count()
meth public org.sinew.config.Study pilot()
supr java.lang.Record

CLSS public final org.sinew.config.Model
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Vector3,java.util.List<org.sinew.config.Body>,java.util.List<org.sinew.config.Joint>,java.util.List<org.sinew.config.Marker>,java.util.List<org.sinew.config.Surface>,java.util.List<org.sinew.config.Table>,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Muscle>,java.util.List<org.sinew.config.Reserve>,java.util.List<org.sinew.config.Ligament>,java.util.List<org.sinew.config.Spring>,java.util.List<org.sinew.config.Contact>,java.util.List<org.sinew.config.Load>)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Vector3,java.util.List<org.sinew.config.Body>,java.util.List<org.sinew.config.Joint>,java.util.List<org.sinew.config.Marker>,java.util.List<org.sinew.config.Surface>,java.util.List<org.sinew.config.Table>,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Muscle>,java.util.List<org.sinew.config.Reserve>,java.util.List<org.sinew.config.Ligament>,java.util.List<org.sinew.config.Spring>,java.util.List<org.sinew.config.Contact>,java.util.List<org.sinew.config.Load>,java.util.List<org.sinew.config.Support>,java.util.List<org.sinew.config.NamedPose>,java.util.List<org.sinew.config.Resultant>)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Vector3,java.util.List<org.sinew.config.Body>,java.util.List<org.sinew.config.Joint>,java.util.List<org.sinew.config.Marker>,java.util.List<org.sinew.config.Surface>,java.util.List<org.sinew.config.Table>,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Muscle>,java.util.List<org.sinew.config.Reserve>,java.util.List<org.sinew.config.Ligament>,java.util.List<org.sinew.config.Spring>,java.util.List<org.sinew.config.Contact>,java.util.List<org.sinew.config.Load>,java.util.List<org.sinew.config.Support>,java.util.List<org.sinew.config.NamedPose>,java.util.List<org.sinew.config.Resultant>,java.util.List<org.sinew.config.BodyActuator>,java.util.List<org.sinew.config.Limit>,java.util.List<org.sinew.config.MeasureLoad>)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Vector3,java.util.List<org.sinew.config.Body>,java.util.List<org.sinew.config.Joint>,java.util.List<org.sinew.config.Marker>,java.util.List<org.sinew.config.Surface>,java.util.List<org.sinew.config.Table>,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Muscle>,java.util.List<org.sinew.config.Reserve>,java.util.List<org.sinew.config.Ligament>,java.util.List<org.sinew.config.Spring>,java.util.List<org.sinew.config.Contact>,java.util.List<org.sinew.config.Load>,java.util.List<org.sinew.config.Support>,java.util.List<org.sinew.config.NamedPose>,java.util.List<org.sinew.config.Resultant>,java.util.List<org.sinew.config.BodyActuator>,java.util.List<org.sinew.config.Limit>,java.util.List<org.sinew.config.MeasureLoad>,java.util.List<org.sinew.config.TorqueGenerator>,java.util.List<org.sinew.config.PointContact>,java.util.List<org.sinew.config.MuscleGroup>)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Vector3,java.util.List<org.sinew.config.Body>,java.util.List<org.sinew.config.Joint>,java.util.List<org.sinew.config.Marker>,java.util.List<org.sinew.config.Surface>,java.util.List<org.sinew.config.Table>,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Quantity>,java.util.List<org.sinew.config.Muscle>,java.util.List<org.sinew.config.Reserve>,java.util.List<org.sinew.config.Ligament>,java.util.List<org.sinew.config.Spring>,java.util.List<org.sinew.config.Contact>,java.util.List<org.sinew.config.Load>,java.util.List<org.sinew.config.Support>,java.util.List<org.sinew.config.NamedPose>,java.util.List<org.sinew.config.Resultant>,java.util.List<org.sinew.config.BodyActuator>,java.util.List<org.sinew.config.Limit>,java.util.List<org.sinew.config.MeasureLoad>,java.util.List<org.sinew.config.TorqueGenerator>,java.util.List<org.sinew.config.PointContact>,java.util.List<org.sinew.config.MuscleGroup>,java.util.List<org.sinew.config.EllipsoidContact>)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Body> bodies()
meth public java.util.List<org.sinew.config.BodyActuator> bodyActuators()
meth public java.util.List<org.sinew.config.Condition> constraints()
meth public java.util.List<org.sinew.config.Contact> contacts()
meth public java.util.List<org.sinew.config.Element> actuators()
meth public java.util.List<org.sinew.config.EllipsoidContact> ellipsoidContacts()
meth public java.util.List<org.sinew.config.Joint> joints()
meth public java.util.List<org.sinew.config.Ligament> ligaments()
meth public java.util.List<org.sinew.config.Limit> limits()
meth public java.util.List<org.sinew.config.Load> loads()
meth public java.util.List<org.sinew.config.Marker> markers()
meth public java.util.List<org.sinew.config.MeasureLoad> measureLoads()
meth public java.util.List<org.sinew.config.Muscle> muscles()
meth public java.util.List<org.sinew.config.MuscleGroup> groups()
meth public java.util.List<org.sinew.config.NamedPose> poses()
meth public java.util.List<org.sinew.config.PointContact> pointContacts()
meth public java.util.List<org.sinew.config.Quantity> fdkDofs()
meth public java.util.List<org.sinew.config.Quantity> measures()
meth public java.util.List<org.sinew.config.Reserve> reserves()
meth public java.util.List<org.sinew.config.Resultant> resultants()
meth public java.util.List<org.sinew.config.Spring> springs()
meth public java.util.List<org.sinew.config.Support> supports()
meth public java.util.List<org.sinew.config.Surface> surfaces()
meth public java.util.List<org.sinew.config.Table> tables()
meth public java.util.List<org.sinew.config.TorqueGenerator> torqueGenerators()
meth public java.util.List<org.sinew.config.WrapObject> obstacles()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 gravity()
supr java.lang.Record

CLSS public final org.sinew.config.MotionFile
cons public init(org.sinew.config.Source,java.nio.file.Path,org.sinew.config.Filter)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.nio.file.Path file()
meth public org.sinew.config.Filter filter()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Muscle
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Station>,double,java.lang.Double)
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Station>,double,java.lang.Double,org.sinew.config.MuscleTendon)
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Station>,double,java.lang.Double,org.sinew.config.MuscleTendon,org.sinew.config.Route,java.lang.Double,java.lang.Double)
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Station>,double,java.lang.Double,org.sinew.config.MuscleTendon,org.sinew.config.Route,java.lang.Double,java.lang.Double,org.sinew.config.Activation)
intf org.sinew.config.Element
meth public double highestActivity()
meth public double lowestActivity()
meth public double strength()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double maxActivity()
meth public java.lang.Double minActivity()
meth public java.lang.Double volume()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Station> path()
meth public org.sinew.config.Activation activation()
meth public org.sinew.config.Activation activationTimes()
meth public org.sinew.config.Formula$Length length()
meth public org.sinew.config.MuscleTendon muscleTendon()
meth public org.sinew.config.Route route()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.MuscleAnalysis
cons public init(java.util.List<org.sinew.config.Formula$Coordinate>,java.util.List<org.sinew.config.MuscleAnalysis$Activity>)
innr public final static Activity
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Formula$Coordinate> coordinates()
meth public java.util.List<org.sinew.config.MuscleAnalysis$Activity> activities()
supr java.lang.Record

CLSS public final static org.sinew.config.MuscleAnalysis$Activity
 outer org.sinew.config.MuscleAnalysis
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Formula value()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.MuscleGroup
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<java.lang.String>)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<java.lang.String> muscles()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.MuscleTendon
cons public init(org.sinew.config.MuscleTendon$Kind,double,double,double,double,double,java.lang.Double,java.lang.String)
cons public init(org.sinew.config.MuscleTendon$Kind,double,double,double,double,double,java.lang.Double,java.lang.String,org.sinew.config.ThelenShape,org.sinew.config.MillardShape,java.lang.Double)
innr public final static !enum Kind
meth public double fibreLength()
meth public double maxSpeed()
meth public double passiveStrain()
meth public double pennation()
meth public double tendonStrain()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double maxPennation()
meth public java.lang.Double tendonLength()
meth public java.lang.String calibration()
meth public org.sinew.config.MillardShape millard()
meth public org.sinew.config.MuscleTendon$Kind kind()
meth public org.sinew.config.ThelenShape thelen()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.MuscleTendon$Kind
 outer org.sinew.config.MuscleTendon
fld public final static org.sinew.config.MuscleTendon$Kind HILL
fld public final static org.sinew.config.MuscleTendon$Kind MILLARD
fld public final static org.sinew.config.MuscleTendon$Kind THELEN
fld public final static org.sinew.config.MuscleTendon$Kind THELEN_DEPRECATED
meth public static org.sinew.config.MuscleTendon$Kind valueOf(java.lang.String)
meth public static org.sinew.config.MuscleTendon$Kind[] values()
supr java.lang.Enum<org.sinew.config.MuscleTendon$Kind>

CLSS public final org.sinew.config.NamedPose
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Condition>)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Condition> holds()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public abstract interface !annotation org.sinew.config.Omissible
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
intf java.lang.annotation.Annotation

CLSS public final !enum org.sinew.config.Operation
fld public final static org.sinew.config.Operation ABS
fld public final static org.sinew.config.Operation ACOS
fld public final static org.sinew.config.Operation ADD
fld public final static org.sinew.config.Operation ASIN
fld public final static org.sinew.config.Operation ATAN
fld public final static org.sinew.config.Operation ATAN2
fld public final static org.sinew.config.Operation COS
fld public final static org.sinew.config.Operation DIVIDE
fld public final static org.sinew.config.Operation EXP
fld public final static org.sinew.config.Operation LOG
fld public final static org.sinew.config.Operation MAX
fld public final static org.sinew.config.Operation MIN
fld public final static org.sinew.config.Operation MULTIPLY
fld public final static org.sinew.config.Operation NEGATE
fld public final static org.sinew.config.Operation POWER
fld public final static org.sinew.config.Operation SIN
fld public final static org.sinew.config.Operation SQRT
fld public final static org.sinew.config.Operation SUBTRACT
fld public final static org.sinew.config.Operation TAN
fld public final static org.sinew.config.Operation TANH
meth public double apply(double,double)
meth public int arity()
meth public static org.sinew.config.Operation valueOf(java.lang.String)
meth public static org.sinew.config.Operation[] values()
supr java.lang.Enum<org.sinew.config.Operation>

CLSS public final org.sinew.config.Placement
cons public init(java.lang.String,org.sinew.config.Vector3,org.sinew.config.Vector3)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String body()
meth public org.sinew.config.Station origin()
meth public org.sinew.config.Vector3 position()
meth public org.sinew.config.Vector3 rotation()
meth public static org.sinew.config.Placement of(java.lang.String)
supr java.lang.Record

CLSS public final org.sinew.config.Plane
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Station,org.sinew.config.Vector3,org.sinew.config.Vector3)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station origin()
meth public org.sinew.config.Vector3 along()
meth public org.sinew.config.Vector3 normal()
supr java.lang.Record

CLSS public final org.sinew.config.PlateLoads
meth public static java.lang.String forceStem(java.lang.String)
meth public static java.lang.String momentStem(java.lang.String)
meth public static java.util.List<org.sinew.config.Load> loads(java.lang.String,org.sinew.config.Source,java.lang.String)
meth public static org.sinew.config.Table table(java.lang.String,org.sinew.config.Source,java.nio.file.Path,org.sinew.config.Filter,org.sinew.config.Lab)
supr java.lang.Object

CLSS public final org.sinew.config.PointContact
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Station,org.sinew.config.Plane,org.sinew.config.WrapObject,double,double,double,double,double,double,java.lang.Double)
intf org.sinew.config.Element
meth public double kineticFriction()
meth public double slipSpeed()
meth public double staticFriction()
meth public double strength()
meth public double tolerance()
meth public double transition()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double releaseSpeed()
meth public java.lang.String name()
meth public java.lang.String secondBody()
meth public java.util.stream.Stream<java.lang.String> bodies()
meth public org.sinew.config.Plane plane()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Station point()
meth public org.sinew.config.WrapObject solid()
supr java.lang.Record

CLSS public final org.sinew.config.Quantity
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula formula()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Reaction
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,org.sinew.config.Reaction$Side,java.lang.String)
innr public final static !enum Side
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String axes()
meth public java.lang.String joint()
meth public java.lang.String name()
meth public org.sinew.config.Reaction$Side on()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.Reaction$Side
 outer org.sinew.config.Reaction
fld public final static org.sinew.config.Reaction$Side CHILD
fld public final static org.sinew.config.Reaction$Side PARENT
meth public static org.sinew.config.Reaction$Side valueOf(java.lang.String)
meth public static org.sinew.config.Reaction$Side[] values()
supr java.lang.Enum<org.sinew.config.Reaction$Side>

CLSS public final org.sinew.config.Recruitment
cons public init(org.sinew.config.Recruitment$Criterion,double)
cons public init(org.sinew.config.Recruitment$Criterion,double,org.sinew.config.Recruitment$Physiology)
cons public init(org.sinew.config.Recruitment$Criterion,double,org.sinew.config.Recruitment$Physiology,java.lang.Double,org.sinew.config.Recruitment$Friction)
fld public final static org.sinew.config.Recruitment DEFAULT
innr public final static !enum Criterion
innr public final static !enum Friction
innr public final static !enum Physiology
meth public double power()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double contactWeight()
meth public org.sinew.config.Recruitment$Criterion criterion()
meth public org.sinew.config.Recruitment$Friction friction()
meth public org.sinew.config.Recruitment$Physiology physiology()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.Recruitment$Criterion
 outer org.sinew.config.Recruitment
fld public final static org.sinew.config.Recruitment$Criterion MIN_MAX
fld public final static org.sinew.config.Recruitment$Criterion NONE
fld public final static org.sinew.config.Recruitment$Criterion POLYNOMIAL
fld public final static org.sinew.config.Recruitment$Criterion VOLUME_WEIGHTED
meth public static org.sinew.config.Recruitment$Criterion valueOf(java.lang.String)
meth public static org.sinew.config.Recruitment$Criterion[] values()
supr java.lang.Enum<org.sinew.config.Recruitment$Criterion>

CLSS public final static !enum org.sinew.config.Recruitment$Friction
 outer org.sinew.config.Recruitment
fld public final static org.sinew.config.Recruitment$Friction CONE
fld public final static org.sinew.config.Recruitment$Friction PYRAMID
meth public static org.sinew.config.Recruitment$Friction valueOf(java.lang.String)
meth public static org.sinew.config.Recruitment$Friction[] values()
supr java.lang.Enum<org.sinew.config.Recruitment$Friction>

CLSS public final static !enum org.sinew.config.Recruitment$Physiology
 outer org.sinew.config.Recruitment
fld public final static org.sinew.config.Recruitment$Physiology ACTIVE
fld public final static org.sinew.config.Recruitment$Physiology EQUILIBRIUM
fld public final static org.sinew.config.Recruitment$Physiology FULL
fld public final static org.sinew.config.Recruitment$Physiology NONE
meth public static org.sinew.config.Recruitment$Physiology valueOf(java.lang.String)
meth public static org.sinew.config.Recruitment$Physiology[] values()
supr java.lang.Enum<org.sinew.config.Recruitment$Physiology>

CLSS public final org.sinew.config.ReportPlan
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.ReportPlan$Section>)
innr public final static Match
innr public final static Mention
innr public final static Pairing
innr public final static Section
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<java.lang.String> studies()
meth public java.util.List<org.sinew.config.ReportPlan$Section> sections()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.ReportPlan$Match
 outer org.sinew.config.ReportPlan
cons public init(org.sinew.config.Source,java.util.List<org.sinew.config.ReportPlan$Mention>,java.lang.String,java.nio.file.Path,org.sinew.config.StatedUnit,java.util.List<org.sinew.config.ReportPlan$Pairing>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String reference()
meth public java.lang.String title()
meth public java.nio.file.Path file()
meth public java.util.List<org.sinew.config.ReportPlan$Mention> studies()
meth public java.util.List<org.sinew.config.ReportPlan$Pairing> pairings()
meth public org.sinew.config.Source source()
meth public org.sinew.config.StatedUnit unit()
supr java.lang.Record

CLSS public final static org.sinew.config.ReportPlan$Mention
 outer org.sinew.config.ReportPlan
cons public init(java.lang.String,org.sinew.config.Source)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.ReportPlan$Pairing
 outer org.sinew.config.ReportPlan
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,org.sinew.config.StatedUnit)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String heading()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
meth public org.sinew.config.StatedUnit unit()
supr java.lang.Record

CLSS public final static org.sinew.config.ReportPlan$Section
 outer org.sinew.config.ReportPlan
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.ReportPlan$Mention>,java.util.List<org.sinew.config.ReportPlan$Match>)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.ReportPlan$Match> matches()
meth public java.util.List<org.sinew.config.ReportPlan$Mention> columns()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Reserve
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double,java.lang.Double,java.lang.Double)
intf org.sinew.config.Element
meth public double strength()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double maxActivity()
meth public java.lang.Double minActivity()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Resultant
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,org.sinew.config.Placement,org.sinew.config.Mirror,java.util.List<java.lang.String>)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String body()
meth public java.lang.String name()
meth public java.util.List<java.lang.String> parts()
meth public org.sinew.config.Mirror mirror()
meth public org.sinew.config.Placement axes()
meth public org.sinew.config.Source source()
meth public static java.util.List<org.sinew.config.Element> candidates(org.sinew.config.Model)
supr java.lang.Record

CLSS public final org.sinew.config.Route
cons public init(java.util.List<org.sinew.config.Route$Moving>,java.util.List<org.sinew.config.Route$Conditional>,java.util.List<org.sinew.config.Route$Wrap>)
fld public final static org.sinew.config.Route STRAIGHT
innr public final static Conditional
innr public final static Moving
innr public final static Wrap
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Route$Conditional> conditional()
meth public java.util.List<org.sinew.config.Route$Moving> moving()
meth public java.util.List<org.sinew.config.Route$Wrap> wraps()
meth public java.util.stream.Stream<org.sinew.config.Formula> formulas()
supr java.lang.Record

CLSS public final static org.sinew.config.Route$Conditional
 outer org.sinew.config.Route
cons public init(int,org.sinew.config.Formula,double,double)
meth public double lower()
meth public double upper()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int point()
meth public org.sinew.config.Formula measure()
supr java.lang.Record

CLSS public final static org.sinew.config.Route$Moving
 outer org.sinew.config.Route
cons public init(int,java.util.List<org.sinew.config.Formula>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int point()
meth public java.util.List<org.sinew.config.Formula> shift()
supr java.lang.Record

CLSS public final static org.sinew.config.Route$Wrap
 outer org.sinew.config.Route
cons public init(org.sinew.config.WrapObject,int,int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int first()
meth public int last()
meth public org.sinew.config.WrapObject object()
supr java.lang.Record

CLSS public final org.sinew.config.RoutedPath
cons public init(org.sinew.config.Element,org.sinew.config.Formula$Length,org.sinew.config.Route)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Element owner()
meth public org.sinew.config.Formula$Length length()
meth public org.sinew.config.Route route()
meth public static java.util.List<org.sinew.config.RoutedPath> allOf(org.sinew.config.Model)
meth public static java.util.List<org.sinew.config.WrapObject> objectsOf(java.util.List<org.sinew.config.RoutedPath>)
supr java.lang.Record

CLSS public final org.sinew.config.Scaling
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Scaling$Rule>,java.lang.Double,boolean,java.util.List<org.sinew.config.Scaling$Place>,org.sinew.config.Scaling$StaticTrial)
innr public final static Distance
innr public final static Place
innr public final static Rule
innr public final static StaticTrial
intf org.sinew.config.Element
meth public boolean keepMassDistribution()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double mass()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Scaling$Place> places()
meth public java.util.List<org.sinew.config.Scaling$Rule> rules()
meth public org.sinew.config.Scaling$StaticTrial trial()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Scaling$Distance
 outer org.sinew.config.Scaling
cons public init(java.lang.String,java.lang.String)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String from()
meth public java.lang.String to()
supr java.lang.Record

CLSS public final static org.sinew.config.Scaling$Place
 outer org.sinew.config.Scaling
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Vector3)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 position()
supr java.lang.Record

CLSS public final static org.sinew.config.Scaling$Rule
 outer org.sinew.config.Scaling
cons public init(org.sinew.config.Source,java.util.List<java.lang.String>,java.util.List<org.sinew.config.Axis>,org.sinew.config.Vector3,java.util.List<org.sinew.config.Scaling$Distance>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> bodies()
meth public java.util.List<org.sinew.config.Axis> axes()
meth public java.util.List<org.sinew.config.Scaling$Distance> distances()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 factors()
supr java.lang.Record

CLSS public final static org.sinew.config.Scaling$StaticTrial
 outer org.sinew.config.Scaling
cons public init(org.sinew.config.Track,org.sinew.config.Window,java.util.List<org.sinew.config.Goal>,org.sinew.config.MotionFile,boolean)
meth public boolean placeMarkers()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Goal> goals()
meth public org.sinew.config.MotionFile motion()
meth public org.sinew.config.Track track()
meth public org.sinew.config.Window window()
supr java.lang.Record

CLSS public final org.sinew.config.SiUnits
fld public final static java.lang.String ANGLE
fld public final static java.lang.String FORCE
fld public final static java.lang.String LENGTH
fld public final static java.lang.String MOMENT
fld public final static java.lang.String NUMBER
meth public static java.lang.String conjugate(java.lang.String)
supr java.lang.Object

CLSS public final org.sinew.config.Simulation
cons public init(double,java.lang.Double,java.util.List<org.sinew.config.Simulation$Start>,java.util.List<org.sinew.config.Simulation$Priming>,java.util.List<org.sinew.config.Simulation$Excitation>,org.sinew.config.Simulation$Controls,java.util.List<org.sinew.config.Simulation$Servo>,double,double,org.sinew.config.Simulation$Repeat)
fld public final static org.sinew.config.Simulation DEFAULT
innr public final static Controls
innr public final static Excitation
innr public final static Priming
innr public final static Repeat
innr public final static Servo
innr public final static Start
meth public double accuracy()
meth public double servoStretch()
meth public double servoTime()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double maxStep()
meth public java.util.List<org.sinew.config.Simulation$Excitation> excitations()
meth public java.util.List<org.sinew.config.Simulation$Priming> primings()
meth public java.util.List<org.sinew.config.Simulation$Servo> servos()
meth public java.util.List<org.sinew.config.Simulation$Start> starts()
meth public org.sinew.config.Simulation$Controls controls()
meth public org.sinew.config.Simulation$Repeat repeat()
supr java.lang.Record

CLSS public final static org.sinew.config.Simulation$Controls
 outer org.sinew.config.Simulation
cons public init(org.sinew.config.Source,java.nio.file.Path)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.nio.file.Path file()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Simulation$Excitation
 outer org.sinew.config.Simulation
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Formula value()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Simulation$Priming
 outer org.sinew.config.Simulation
cons public init(java.lang.String,org.sinew.config.Source,double,java.lang.Double)
intf org.sinew.config.Element
meth public double activation()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double fibreLength()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Simulation$Repeat
 outer org.sinew.config.Simulation
cons public init(org.sinew.config.Source,double,double)
meth public double end()
meth public double start()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Simulation$Servo
 outer org.sinew.config.Simulation
cons public init(java.lang.String,org.sinew.config.Source,double,double)
intf org.sinew.config.Element
meth public double damping()
meth public double stiffness()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Simulation$Start
 outer org.sinew.config.Simulation
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double,double)
intf org.sinew.config.Element
meth public double speed()
meth public double value()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Source
cons public init(java.nio.file.Path,int,int,int)
cons public init(java.nio.file.Path,int,int,int,org.sinew.config.Source)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int column()
meth public int length()
meth public int line()
meth public java.nio.file.Path file()
meth public org.sinew.config.Source inTemplate()
meth public org.sinew.config.Source leadingTo(org.sinew.config.Source)
meth public static org.sinew.config.Source ofLine(java.nio.file.Path,int)
supr java.lang.Record

CLSS public final org.sinew.config.Spring
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double,double,double)
intf org.sinew.config.Element
meth public double damping()
meth public double rest()
meth public double stiffness()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.StatedUnit
cons public init(java.lang.String,double,java.lang.String)
meth public double scale()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String si()
meth public java.lang.String symbol()
meth public static org.sinew.config.StatedUnit ofSi(java.lang.String)
supr java.lang.Record

CLSS public final org.sinew.config.Station
cons public init(java.lang.String,org.sinew.config.Vector3)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String body()
meth public org.sinew.config.Vector3 position()
supr java.lang.Record

CLSS public final !enum org.sinew.config.Statistic
fld public final static org.sinew.config.Statistic FIRST
fld public final static org.sinew.config.Statistic LAST
fld public final static org.sinew.config.Statistic MAX
fld public final static org.sinew.config.Statistic MEAN
fld public final static org.sinew.config.Statistic MIN
fld public final static org.sinew.config.Statistic PEAK
fld public final static org.sinew.config.Statistic RMS
meth public static org.sinew.config.Statistic valueOf(java.lang.String)
meth public static org.sinew.config.Statistic[] values()
supr java.lang.Enum<org.sinew.config.Statistic>

CLSS public final org.sinew.config.Study
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Study$Kind,org.sinew.config.Model,org.sinew.config.TimeRange,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Track>,org.sinew.config.Recruitment,org.sinew.config.FdkSettings)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Study$Kind,org.sinew.config.Model,org.sinew.config.TimeRange,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Track>,org.sinew.config.Recruitment,org.sinew.config.FdkSettings,org.sinew.config.MuscleAnalysis,org.sinew.config.Window,org.sinew.config.MotionFile,java.util.List<org.sinew.config.Goal>,java.util.List<org.sinew.config.Reaction>,org.sinew.config.ForceFile,org.sinew.config.CycleRule)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Study$Kind,org.sinew.config.Model,org.sinew.config.TimeRange,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Track>,org.sinew.config.Recruitment,org.sinew.config.FdkSettings,org.sinew.config.MuscleAnalysis,org.sinew.config.Window,org.sinew.config.MotionFile,java.util.List<org.sinew.config.Goal>,java.util.List<org.sinew.config.Reaction>,org.sinew.config.ForceFile,org.sinew.config.CycleRule,java.util.List<org.sinew.config.Scaling>)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Study$Kind,org.sinew.config.Model,org.sinew.config.TimeRange,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Track>,org.sinew.config.Recruitment,org.sinew.config.FdkSettings,org.sinew.config.MuscleAnalysis,org.sinew.config.Window,org.sinew.config.MotionFile,java.util.List<org.sinew.config.Goal>,java.util.List<org.sinew.config.Reaction>,org.sinew.config.ForceFile,org.sinew.config.CycleRule,java.util.List<org.sinew.config.Scaling>,org.sinew.config.ModeChoice,org.sinew.config.TorqueFit)
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Study$Kind,org.sinew.config.Model,org.sinew.config.TimeRange,java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Track>,org.sinew.config.Recruitment,org.sinew.config.FdkSettings,org.sinew.config.MuscleAnalysis,org.sinew.config.Window,org.sinew.config.MotionFile,java.util.List<org.sinew.config.Goal>,java.util.List<org.sinew.config.Reaction>,org.sinew.config.ForceFile,org.sinew.config.CycleRule,java.util.List<org.sinew.config.Scaling>,org.sinew.config.ModeChoice,org.sinew.config.TorqueFit,org.sinew.config.Simulation)
innr public final static !enum Kind
intf org.sinew.config.Element
meth public boolean recruits()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Condition> drives()
meth public java.util.List<org.sinew.config.Goal> goals()
meth public java.util.List<org.sinew.config.Reaction> reactions()
meth public java.util.List<org.sinew.config.Scaling> scalings()
meth public java.util.List<org.sinew.config.Track> tracks()
meth public org.sinew.config.CycleRule cycles()
meth public org.sinew.config.FdkSettings fdk()
meth public org.sinew.config.ForceFile forces()
meth public org.sinew.config.ModeChoice modes()
meth public org.sinew.config.Model model()
meth public org.sinew.config.MotionFile motion()
meth public org.sinew.config.MuscleAnalysis muscleAnalysis()
meth public org.sinew.config.Recruitment recruitment()
meth public org.sinew.config.Simulation simulation()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Study with(java.util.List<org.sinew.config.Condition>,java.util.List<org.sinew.config.Goal>)
meth public org.sinew.config.Study$Kind kind()
meth public org.sinew.config.TimeRange time()
meth public org.sinew.config.TorqueFit torqueFit()
meth public org.sinew.config.Window window()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.Study$Kind
 outer org.sinew.config.Study
fld public final static org.sinew.config.Study$Kind FORWARD_DYNAMICS
fld public final static org.sinew.config.Study$Kind INVERSE_DYNAMICS
fld public final static org.sinew.config.Study$Kind INVERSE_KINEMATICS
fld public final static org.sinew.config.Study$Kind JOINT_REACTION
fld public final static org.sinew.config.Study$Kind MODAL
fld public final static org.sinew.config.Study$Kind SCALING
fld public final static org.sinew.config.Study$Kind TORQUE_FIT
meth public static org.sinew.config.Study$Kind valueOf(java.lang.String)
meth public static org.sinew.config.Study$Kind[] values()
supr java.lang.Enum<org.sinew.config.Study$Kind>

CLSS public final org.sinew.config.Support
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,java.lang.String,double)
intf org.sinew.config.Element
meth public double strength()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Surface
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,java.nio.file.Path,double,double,org.sinew.config.Mirror)
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,java.nio.file.Path,double,double,org.sinew.config.Mirror,org.sinew.config.Vector3,org.sinew.config.Placement)
intf org.sinew.config.Element
meth public double offset()
meth public double scale()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String body()
meth public java.lang.String name()
meth public java.nio.file.Path file()
meth public org.sinew.config.Mirror mirror()
meth public org.sinew.config.Placement placement()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 stretch()
supr java.lang.Record

CLSS public final org.sinew.config.Sweep
cons public init(java.lang.String,org.sinew.config.Source,java.util.List<org.sinew.config.Sweep$Parameter>,java.util.List<org.sinew.config.Sweep$Summary>,java.util.List<org.sinew.config.Sweep$Run>)
fld public final static int MAX_RUNS
innr public final static Parameter
innr public final static Run
innr public final static Setting
innr public final static Summary
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String describe(int,java.util.List<org.sinew.config.Sweep$Setting>)
meth public java.lang.String describe(java.util.List<org.sinew.config.Sweep$Setting>)
meth public java.lang.String name()
meth public java.util.List<org.sinew.config.Sweep$Parameter> parameters()
meth public java.util.List<org.sinew.config.Sweep$Run> runs()
meth public java.util.List<org.sinew.config.Sweep$Summary> summaries()
meth public org.sinew.config.Source source()
meth public static java.util.List<org.sinew.config.Sweep$Run> onDemand(int,java.util.function.IntFunction<org.sinew.config.Sweep$Run>)
supr java.lang.Record

CLSS public final static org.sinew.config.Sweep$Parameter
 outer org.sinew.config.Sweep
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Sweep$Run
 outer org.sinew.config.Sweep
cons public init(java.util.List<org.sinew.config.Sweep$Setting>,org.sinew.config.Study,java.util.List<org.sinew.config.diagnostic.Diagnostic>)
cons public init(java.util.List<org.sinew.config.Sweep$Setting>,org.sinew.config.Study,java.util.List<org.sinew.config.diagnostic.Diagnostic>,java.util.List<java.nio.file.Path>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.nio.file.Path> absorbed()
meth public java.util.List<org.sinew.config.Sweep$Setting> settings()
meth public java.util.List<org.sinew.config.diagnostic.Diagnostic> diagnostics()
meth public org.sinew.config.Study study()
supr java.lang.Record

CLSS public final static org.sinew.config.Sweep$Setting
 outer org.sinew.config.Sweep
cons public init(java.lang.Double,java.lang.String)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double number()
meth public java.lang.String text()
supr java.lang.Record

CLSS public final static org.sinew.config.Sweep$Summary
 outer org.sinew.config.Sweep
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Statistic,java.lang.String)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String column()
meth public java.lang.String name()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Statistic statistic()
supr java.lang.Record

CLSS public final org.sinew.config.Table
cons public init(java.lang.String,org.sinew.config.Source,java.nio.file.Path,org.sinew.config.Filter,java.util.List<org.sinew.config.TableColumn>)
cons public init(java.lang.String,org.sinew.config.Source,java.nio.file.Path,org.sinew.config.Filter,java.util.List<org.sinew.config.TableColumn>,org.sinew.config.Curve$Kind)
cons public init(java.lang.String,org.sinew.config.Source,java.nio.file.Path,org.sinew.config.Filter,java.util.List<org.sinew.config.TableColumn>,org.sinew.config.Curve$Kind,org.sinew.config.Lab)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.nio.file.Path file()
meth public java.util.List<org.sinew.config.TableColumn> columns()
meth public org.sinew.config.Curve$Kind interpolation()
meth public org.sinew.config.Filter filter()
meth public org.sinew.config.Lab lab()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.TableColumn
cons public init(java.lang.String,org.sinew.config.Source,java.lang.String,double,java.lang.String)
intf org.sinew.config.Element
meth public double scale()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String heading()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.ThelenShape
cons public init(double,double,double,double,double)
fld public final static org.sinew.config.ThelenShape DEFAULT
meth public double activeWidth()
meth public double curvature()
meth public double eccentricForce()
meth public double linearBeyond()
meth public double passiveShape()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.TimeRange
cons public init(double,double,double)
fld public final static int MAX_FRAMES
meth public double end()
meth public double start()
meth public double step()
meth public double[] times()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public long frames()
supr java.lang.Record

CLSS public final org.sinew.config.TorqueFit
cons public init(java.util.List<org.sinew.config.TorqueFit$Target>)
fld public final static double USUAL_MAX_PASSIVE
fld public final static double USUAL_MAX_SCALE
fld public final static java.util.List<java.lang.Double> EQUAL_WEIGHTS
innr public final static Dynamometry
innr public final static Ratio
innr public final static Series
innr public final static Target
meth public boolean hasSeries()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.TorqueFit$Target> targets()
meth public java.util.Optional<org.sinew.config.Formula$Column> firstColumn()
supr java.lang.Record

CLSS public final static org.sinew.config.TorqueFit$Dynamometry
 outer org.sinew.config.TorqueFit
cons public init(double,double)
meth public double angle()
meth public double torque()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final static org.sinew.config.TorqueFit$Ratio
 outer org.sinew.config.TorqueFit
cons public init(double,java.lang.String)
meth public double share()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String of()
supr java.lang.Record

CLSS public final static org.sinew.config.TorqueFit$Series
 outer org.sinew.config.TorqueFit
cons public init(org.sinew.config.Formula,org.sinew.config.Formula,org.sinew.config.Formula)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.sinew.config.Formula angle()
meth public org.sinew.config.Formula speed()
meth public org.sinew.config.Formula torque()
supr java.lang.Record

CLSS public final static org.sinew.config.TorqueFit$Target
 outer org.sinew.config.TorqueFit
cons public init(java.lang.String,org.sinew.config.Source,double,double,org.sinew.config.Formula,java.util.List<java.lang.Double>,double,boolean,java.lang.Double,org.sinew.config.TorqueFit$Ratio,org.sinew.config.TorqueFit$Dynamometry,org.sinew.config.TorqueFit$Series,boolean)
intf org.sinew.config.Element
meth public boolean mayStiffen()
meth public boolean ofStudy()
meth public double maxActivity()
meth public double maxPassive()
meth public double maxScale()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double preweaken()
meth public java.lang.String name()
meth public java.util.List<java.lang.Double> weights()
meth public java.util.stream.Stream<org.sinew.config.Formula> formulas()
meth public org.sinew.config.Formula cocontraction()
meth public org.sinew.config.Source source()
meth public org.sinew.config.TorqueFit$Dynamometry dynamometry()
meth public org.sinew.config.TorqueFit$Ratio ratio()
meth public org.sinew.config.TorqueFit$Series given()
supr java.lang.Record

CLSS public final org.sinew.config.TorqueGenerator
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula,double,double,double,double,double,double,double,org.sinew.config.TorqueGenerator$Passive,double,org.sinew.config.Tuning,double,double,org.sinew.config.Activation)
innr public final static Passive
intf org.sinew.config.Element
meth public double angleRatio()
meth public double direction()
meth public double eccentricGain()
meth public double halfSpeedGain()
meth public double maxActivity()
meth public double maxSpeed()
meth public double minActivity()
meth public double optimalAngle()
meth public double scaledStrength()
meth public double strength()
meth public double width()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Activation activation()
meth public org.sinew.config.Formula measure()
meth public org.sinew.config.Source source()
meth public org.sinew.config.TorqueGenerator with(double,org.sinew.config.Tuning)
meth public org.sinew.config.TorqueGenerator$Passive passive()
meth public org.sinew.config.Tuning tuning()
supr java.lang.Record

CLSS public final static org.sinew.config.TorqueGenerator$Passive
 outer org.sinew.config.TorqueGenerator
cons public init(double,double,double)
fld public final static double END_SLOPE
fld public final static double USUAL_DAMPING
meth public double damping()
meth public double slack()
meth public double taut()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.Track
cons public init(org.sinew.config.Source,java.nio.file.Path,java.lang.Double,org.sinew.config.Filter,java.util.List<org.sinew.config.Track$Weight>)
cons public init(org.sinew.config.Source,java.nio.file.Path,java.lang.Double,org.sinew.config.Filter,java.util.List<org.sinew.config.Track$Weight>,java.lang.Double,org.sinew.config.Lab)
innr public final static Weight
meth public boolean wants(java.lang.String)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double defaultWeight()
meth public java.lang.Double scale()
meth public java.nio.file.Path file()
meth public java.util.List<org.sinew.config.Track$Weight> weights()
meth public org.sinew.config.Filter filter()
meth public org.sinew.config.Lab lab()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final static org.sinew.config.Track$Weight
 outer org.sinew.config.Track
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.Formula)
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Formula value()
meth public org.sinew.config.Source source()
supr java.lang.Record

CLSS public final org.sinew.config.Tuning
cons public init(double,double,double,double,double,double,double)
fld public final static org.sinew.config.Tuning NONE
meth public double activeBlend()
meth public double angleScale()
meth public double passiveBlend()
meth public double passiveShift()
meth public double speedBlend()
meth public double speedScale()
meth public double strengthScale()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.Vector3
cons public init(double,double,double)
fld public final static org.sinew.config.Vector3 ONES
fld public final static org.sinew.config.Vector3 ZERO
meth public double norm()
meth public double x()
meth public double y()
meth public double z()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.sinew.config.Window
cons public init(java.lang.Double,java.lang.Double,int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int every()
meth public java.lang.Double end()
meth public java.lang.Double start()
supr java.lang.Record

CLSS public final org.sinew.config.WrapObject
cons public init(java.lang.String,org.sinew.config.Source,org.sinew.config.WrapObject$Shape,org.sinew.config.Placement,org.sinew.config.Vector3,org.sinew.config.WrapObject$Quadrant)
innr public final static !enum Quadrant
innr public final static !enum Shape
intf org.sinew.config.Element
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sinew.config.Placement frame()
meth public org.sinew.config.Source source()
meth public org.sinew.config.Vector3 radii()
meth public org.sinew.config.WrapObject$Quadrant quadrant()
meth public org.sinew.config.WrapObject$Shape shape()
supr java.lang.Record

CLSS public final static !enum org.sinew.config.WrapObject$Quadrant
 outer org.sinew.config.WrapObject
fld public final static org.sinew.config.WrapObject$Quadrant ALL
fld public final static org.sinew.config.WrapObject$Quadrant MINUS_X
fld public final static org.sinew.config.WrapObject$Quadrant MINUS_Y
fld public final static org.sinew.config.WrapObject$Quadrant MINUS_Z
fld public final static org.sinew.config.WrapObject$Quadrant PLUS_X
fld public final static org.sinew.config.WrapObject$Quadrant PLUS_Y
fld public final static org.sinew.config.WrapObject$Quadrant PLUS_Z
meth public org.sinew.config.Vector3 direction()
meth public org.sinew.config.WrapObject$Quadrant mirrored(org.sinew.config.Mirror)
meth public static org.sinew.config.WrapObject$Quadrant valueOf(java.lang.String)
meth public static org.sinew.config.WrapObject$Quadrant[] values()
supr java.lang.Enum<org.sinew.config.WrapObject$Quadrant>

CLSS public final static !enum org.sinew.config.WrapObject$Shape
 outer org.sinew.config.WrapObject
fld public final static org.sinew.config.WrapObject$Shape CYLINDER
fld public final static org.sinew.config.WrapObject$Shape ELLIPSOID
fld public final static org.sinew.config.WrapObject$Shape SPHERE
meth public static org.sinew.config.WrapObject$Shape valueOf(java.lang.String)
meth public static org.sinew.config.WrapObject$Shape[] values()
supr java.lang.Enum<org.sinew.config.WrapObject$Shape>

CLSS public final !enum org.sinew.config.diagnostic.Code
fld public final static org.sinew.config.diagnostic.Code BAD_CONFIGURATION
fld public final static org.sinew.config.diagnostic.Code BAD_NAME
fld public final static org.sinew.config.diagnostic.Code BAD_VALUE
fld public final static org.sinew.config.diagnostic.Code CANNOT_WRITE
fld public final static org.sinew.config.diagnostic.Code CIRCULAR_DEFINITION
fld public final static org.sinew.config.diagnostic.Code DRIVEN_TWICE
fld public final static org.sinew.config.diagnostic.Code DUPLICATE_NAME
fld public final static org.sinew.config.diagnostic.Code IMPOSSIBLE_INERTIA
fld public final static org.sinew.config.diagnostic.Code IMPOSSIBLE_MASS
fld public final static org.sinew.config.diagnostic.Code LEFT_OUT
fld public final static org.sinew.config.diagnostic.Code LOOSE_BODY
fld public final static org.sinew.config.diagnostic.Code MISSING_FILE
fld public final static org.sinew.config.diagnostic.Code MISSING_PROPERTY
fld public final static org.sinew.config.diagnostic.Code MISSING_UNIT
fld public final static org.sinew.config.diagnostic.Code NOT_A_MEASURE
fld public final static org.sinew.config.diagnostic.Code NOT_CONSTANT
fld public final static org.sinew.config.diagnostic.Code NOT_CONVERGED
fld public final static org.sinew.config.diagnostic.Code NOT_FORMATTED
fld public final static org.sinew.config.diagnostic.Code NOT_RUN
fld public final static org.sinew.config.diagnostic.Code NO_EFFECT
fld public final static org.sinew.config.diagnostic.Code NO_STUDY
fld public final static org.sinew.config.diagnostic.Code OUTSIDE_DATA
fld public final static org.sinew.config.diagnostic.Code OVERLOADED
fld public final static org.sinew.config.diagnostic.Code REDUNDANT_CONSTRAINT
fld public final static org.sinew.config.diagnostic.Code REPEATED_PROPERTY
fld public final static org.sinew.config.diagnostic.Code SAME_BODY
fld public final static org.sinew.config.diagnostic.Code SINGULAR
fld public final static org.sinew.config.diagnostic.Code SUSPECT_CYCLES
fld public final static org.sinew.config.diagnostic.Code SUSPECT_MESH
fld public final static org.sinew.config.diagnostic.Code SUSPECT_UNITS
fld public final static org.sinew.config.diagnostic.Code SYNTAX
fld public final static org.sinew.config.diagnostic.Code TOO_LARGE
fld public final static org.sinew.config.diagnostic.Code UNDEFINED
fld public final static org.sinew.config.diagnostic.Code UNDETERMINED
fld public final static org.sinew.config.diagnostic.Code UNKNOWN_CHOICE
fld public final static org.sinew.config.diagnostic.Code UNKNOWN_NAME
fld public final static org.sinew.config.diagnostic.Code UNKNOWN_UNIT
fld public final static org.sinew.config.diagnostic.Code UNMATCHED_MARKER
fld public final static org.sinew.config.diagnostic.Code UNREACHABLE
fld public final static org.sinew.config.diagnostic.Code UNREADABLE_FILE
fld public final static org.sinew.config.diagnostic.Code UNSUPPORTED
fld public final static org.sinew.config.diagnostic.Code WRONG_DIMENSION
fld public final static org.sinew.config.diagnostic.Code WRONG_KIND
meth public java.lang.String id()
meth public static java.util.Optional<org.sinew.config.diagnostic.Code> withId(java.lang.String)
meth public static org.sinew.config.diagnostic.Code valueOf(java.lang.String)
meth public static org.sinew.config.diagnostic.Code[] values()
supr java.lang.Enum<org.sinew.config.diagnostic.Code>

CLSS public final org.sinew.config.diagnostic.Diagnostic
cons public init(org.sinew.config.diagnostic.Diagnostic$Severity,org.sinew.config.diagnostic.Code,org.sinew.config.Source,java.lang.String,java.lang.String)
innr public final static !enum Severity
meth public boolean isError()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String help()
meth public java.lang.String message()
meth public org.sinew.config.Source at()
meth public org.sinew.config.diagnostic.Code code()
meth public org.sinew.config.diagnostic.Diagnostic$Severity severity()
meth public static org.sinew.config.diagnostic.Diagnostic error(org.sinew.config.diagnostic.Code,org.sinew.config.Source,java.lang.String,java.lang.String)
meth public static org.sinew.config.diagnostic.Diagnostic warning(org.sinew.config.diagnostic.Code,org.sinew.config.Source,java.lang.String,java.lang.String)
supr java.lang.Record

CLSS public final static !enum org.sinew.config.diagnostic.Diagnostic$Severity
 outer org.sinew.config.diagnostic.Diagnostic
fld public final static org.sinew.config.diagnostic.Diagnostic$Severity ERROR
fld public final static org.sinew.config.diagnostic.Diagnostic$Severity WARNING
meth public static org.sinew.config.diagnostic.Diagnostic$Severity valueOf(java.lang.String)
meth public static org.sinew.config.diagnostic.Diagnostic$Severity[] values()
supr java.lang.Enum<org.sinew.config.diagnostic.Diagnostic$Severity>

CLSS public final org.sinew.config.diagnostic.DiagnosticException
cons public init(org.sinew.config.diagnostic.Code,org.sinew.config.Source,java.lang.String,java.lang.String)
meth public org.sinew.config.diagnostic.Diagnostic diagnostic()
supr java.lang.RuntimeException

CLSS public final org.sinew.config.diagnostic.Diagnostics
cons public init()
meth public boolean hasErrors()
meth public boolean passes(java.lang.Runnable)
meth public java.util.List<java.lang.String> subjectsOf(org.sinew.config.diagnostic.Code)
meth public java.util.List<org.sinew.config.diagnostic.Diagnostic> list()
meth public void add(org.sinew.config.diagnostic.Diagnostic)
meth public void error(org.sinew.config.diagnostic.Code,org.sinew.config.Source,java.lang.String,java.lang.String)
meth public void noteSubjects(org.sinew.config.diagnostic.Code,java.util.List<java.lang.String>)
meth public void warning(org.sinew.config.diagnostic.Code,org.sinew.config.Source,java.lang.String,java.lang.String)
supr java.lang.Object

CLSS public final org.sinew.config.diagnostic.Wording
meth public static java.lang.String allOf(java.util.Collection<java.lang.String>)
meth public static java.lang.String count(long,java.lang.String)
meth public static java.lang.String number(double)
meth public static java.lang.String oneOf(java.util.Collection<java.lang.String>)
meth public static java.lang.String quantity(double,java.lang.String)
meth public static java.lang.String seconds(double)
meth public static java.lang.String suggestion(java.lang.String,java.util.Collection<java.lang.String>)
meth public static java.util.Optional<java.lang.String> closest(java.lang.String,java.util.Collection<java.lang.String>)
meth public static java.util.Optional<java.lang.String> suggestedIn(java.lang.String)
supr java.lang.Object

CLSS public final org.sinew.config.json.ConfigurationJson
fld public final static int VERSION
fld public final static java.lang.String FORMAT
innr public final static Document
meth public static java.lang.String write(org.sinew.config.Configuration,java.nio.file.Path)
meth public static org.sinew.config.Configuration read(java.lang.String,java.nio.file.Path)
supr java.lang.Object

CLSS public final static org.sinew.config.json.ConfigurationJson$Document
 outer org.sinew.config.json.ConfigurationJson
cons public init(java.lang.String,int,java.util.List<org.sinew.config.Study>,java.util.List<org.sinew.config.json.StoredSweep>)
cons public init(java.lang.String,int,java.util.List<org.sinew.config.Study>,java.util.List<org.sinew.config.json.StoredSweep>,java.util.List<org.sinew.config.ReportPlan>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int version()
meth public java.lang.String format()
meth public java.util.List<org.sinew.config.ReportPlan> reports()
meth public java.util.List<org.sinew.config.Study> studies()
meth public java.util.List<org.sinew.config.json.StoredSweep> sweeps()
supr java.lang.Record

CLSS public final org.sinew.config.json.DiagnosticsJson
meth public static java.lang.String write(java.util.List<org.sinew.config.diagnostic.Diagnostic>) throws java.io.IOException
meth public static java.util.List<org.sinew.config.diagnostic.Diagnostic> read(java.lang.String) throws java.io.IOException
supr java.lang.Object

CLSS public final org.sinew.config.json.StoredSweep
cons public init(org.sinew.config.Study,java.util.List<org.sinew.config.Sweep$Parameter>,java.util.List<org.sinew.config.Sweep$Summary>,java.util.List<org.sinew.config.json.StoredSweep$Run>)
innr public final static Run
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Sweep$Parameter> parameters()
meth public java.util.List<org.sinew.config.Sweep$Summary> summaries()
meth public java.util.List<org.sinew.config.json.StoredSweep$Run> runs()
meth public org.sinew.config.Study study()
supr java.lang.Record

CLSS public final static org.sinew.config.json.StoredSweep$Run
 outer org.sinew.config.json.StoredSweep
cons public init(java.util.List<org.sinew.config.Sweep$Setting>,com.fasterxml.jackson.databind.JsonNode)
meth public com.fasterxml.jackson.databind.JsonNode changes()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.config.Sweep$Setting> settings()
supr java.lang.Record

CLSS public final org.sinew.io.results.FigureTable
cons public init(java.io.Writer,java.util.List<java.lang.String>)
intf java.io.Closeable
meth public void add(java.util.List<java.lang.String>,double[])
meth public void close() throws java.io.IOException
supr java.lang.Object

CLSS public abstract interface org.sinew.io.results.FrameSink
 anno 0 java.lang.FunctionalInterface()
meth public abstract void accept(double,double[],org.sinew.io.results.FrameStatus)

CLSS public final !enum org.sinew.io.results.FrameStatus
fld public final static org.sinew.io.results.FrameStatus NOT_CONVERGED
fld public final static org.sinew.io.results.FrameStatus OK
fld public final static org.sinew.io.results.FrameStatus OVERLOADED
fld public final static org.sinew.io.results.FrameStatus SINGULAR
fld public final static org.sinew.io.results.FrameStatus UNDEFINED
fld public final static org.sinew.io.results.FrameStatus UNDETERMINED
fld public final static org.sinew.io.results.FrameStatus UNREACHABLE
meth public java.lang.String id()
meth public static org.sinew.io.results.FrameStatus valueOf(java.lang.String)
meth public static org.sinew.io.results.FrameStatus[] values()
supr java.lang.Enum<org.sinew.io.results.FrameStatus>

CLSS public final org.sinew.io.results.FrameTable
cons public init(java.util.List<org.sinew.io.results.ResultColumn>,double[],double[][],java.util.List<org.sinew.io.results.FrameStatus>)
meth public double endTime()
meth public double peak(java.lang.String)
meth public double time(int)
meth public int frames()
meth public int nearestFrame(double)
meth public java.util.List<org.sinew.io.results.ResultColumn> columns()
meth public java.util.Optional<double[]> values(java.lang.String)
meth public java.util.Optional<org.sinew.io.results.ResultColumn> column(java.lang.String)
meth public org.sinew.io.results.FrameStatus status(int)
supr java.lang.Object

CLSS public final org.sinew.io.results.Inputs
cons public init(java.util.List<org.sinew.io.results.Inputs$Entry>)
fld public final static org.sinew.io.results.Inputs NONE
innr public final static Entry
intf java.io.Serializable
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.sinew.io.results.Inputs$Entry> entries()
meth public org.sinew.io.results.Inputs plus(java.util.Map<java.nio.file.Path,java.lang.String>,java.nio.file.Path)
supr java.lang.Record

CLSS public final static org.sinew.io.results.Inputs$Entry
 outer org.sinew.io.results.Inputs
cons public init(java.lang.String,java.lang.String)
intf java.io.Serializable
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String file()
meth public java.lang.String sha256()
supr java.lang.Record

CLSS public final org.sinew.io.results.Origin
cons public init(java.nio.file.Path,java.util.Map<java.lang.String,java.lang.String>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.nio.file.Path file()
meth public java.util.Map<java.lang.String,java.lang.String> overrides()
supr java.lang.Record

CLSS public final org.sinew.io.results.Pedigree
cons public init(org.sinew.io.results.Origin,java.lang.String,org.sinew.io.results.Inputs)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String fingerprint()
meth public org.sinew.io.results.Inputs inputs()
meth public org.sinew.io.results.Origin origin()
supr java.lang.Record

CLSS public final org.sinew.io.results.ResultColumn
cons public init(java.lang.String,java.lang.String,org.sinew.io.results.ResultColumn$Group)
innr public final static !enum Group
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String unit()
meth public org.sinew.io.results.ResultColumn$Group group()
supr java.lang.Record

CLSS public final static !enum org.sinew.io.results.ResultColumn$Group
 outer org.sinew.io.results.ResultColumn
fld public final static org.sinew.io.results.ResultColumn$Group ACCELERATION
fld public final static org.sinew.io.results.ResultColumn$Group ACTIVE_FIBRE_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group CENTRE_OF_PRESSURE
fld public final static org.sinew.io.results.ResultColumn$Group CONSTRAINT_REACTION
fld public final static org.sinew.io.results.ResultColumn$Group CONTACT_AREA
fld public final static org.sinew.io.results.ResultColumn$Group CONTACT_DEPTH
fld public final static org.sinew.io.results.ResultColumn$Group CONTACT_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group CONTACT_GAP
fld public final static org.sinew.io.results.ResultColumn$Group CONTACT_PRESSURE
fld public final static org.sinew.io.results.ResultColumn$Group CONTACT_SLIP
fld public final static org.sinew.io.results.ResultColumn$Group CONTACT_SLIP_SPEED
fld public final static org.sinew.io.results.ResultColumn$Group COORDINATE
fld public final static org.sinew.io.results.ResultColumn$Group EXCITATION
fld public final static org.sinew.io.results.ResultColumn$Group FDK_DOF
fld public final static org.sinew.io.results.ResultColumn$Group FDK_RESIDUAL
fld public final static org.sinew.io.results.ResultColumn$Group FIBRE_LENGTH
fld public final static org.sinew.io.results.ResultColumn$Group FIBRE_SPEED
fld public final static org.sinew.io.results.ResultColumn$Group FREQUENCY
fld public final static org.sinew.io.results.ResultColumn$Group FRICTION_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group GENERATOR_ANGLE
fld public final static org.sinew.io.results.ResultColumn$Group GENERATOR_NET_TORQUE
fld public final static org.sinew.io.results.ResultColumn$Group GENERATOR_PASSIVE_TORQUE
fld public final static org.sinew.io.results.ResultColumn$Group GENERATOR_SPEED
fld public final static org.sinew.io.results.ResultColumn$Group GENERATOR_TORQUE
fld public final static org.sinew.io.results.ResultColumn$Group GROUP_POWER
fld public final static org.sinew.io.results.ResultColumn$Group GROUP_WORK
fld public final static org.sinew.io.results.ResultColumn$Group JOINT_REACTION
fld public final static org.sinew.io.results.ResultColumn$Group LIGAMENT_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group LIGAMENT_STRAIN
fld public final static org.sinew.io.results.ResultColumn$Group MARKER_ERROR
fld public final static org.sinew.io.results.ResultColumn$Group MEAN_PRESSURE
fld public final static org.sinew.io.results.ResultColumn$Group MEASURE
fld public final static org.sinew.io.results.ResultColumn$Group MODAL_COORDINATE
fld public final static org.sinew.io.results.ResultColumn$Group MOMENT_ARM
fld public final static org.sinew.io.results.ResultColumn$Group MUSCLE_ACTIVITY
fld public final static org.sinew.io.results.ResultColumn$Group MUSCLE_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group MUSCLE_LENGTH
fld public final static org.sinew.io.results.ResultColumn$Group MUSCLE_PASSIVE_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group MUSCLE_POWER
fld public final static org.sinew.io.results.ResultColumn$Group MUSCLE_SPEED
fld public final static org.sinew.io.results.ResultColumn$Group NET_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group NORMAL_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group PASSIVE_FIBRE_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group PENNATION
fld public final static org.sinew.io.results.ResultColumn$Group PRINCIPAL_ANGLE
fld public final static org.sinew.io.results.ResultColumn$Group RECORDED
fld public final static org.sinew.io.results.ResultColumn$Group RECORDED_LENGTH
fld public final static org.sinew.io.results.ResultColumn$Group RESERVE_ACTIVITY
fld public final static org.sinew.io.results.ResultColumn$Group RESERVE_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group RESIDUAL
fld public final static org.sinew.io.results.ResultColumn$Group RESULTANT
fld public final static org.sinew.io.results.ResultColumn$Group SPEED
fld public final static org.sinew.io.results.ResultColumn$Group SPRING_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group STRAIN
fld public final static org.sinew.io.results.ResultColumn$Group STRAIN_ENERGY
fld public final static org.sinew.io.results.ResultColumn$Group STRAIN_RATE
fld public final static org.sinew.io.results.ResultColumn$Group SUPPORT_ACTIVITY
fld public final static org.sinew.io.results.ResultColumn$Group SUPPORT_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group TENDON_LENGTH
fld public final static org.sinew.io.results.ResultColumn$Group UNCONSTRAINED_FORCE
fld public final static org.sinew.io.results.ResultColumn$Group UNFITTED_ACTIVITY
meth public java.lang.String id()
meth public static org.sinew.io.results.ResultColumn$Group valueOf(java.lang.String)
meth public static org.sinew.io.results.ResultColumn$Group[] values()
supr java.lang.Enum<org.sinew.io.results.ResultColumn$Group>

CLSS public final org.sinew.io.results.ResultTable
cons public init(java.io.Writer,java.util.List<org.sinew.io.results.ResultColumn>)
fld public final static java.lang.String FILE_NAME
intf java.io.Closeable
intf org.sinew.io.results.FrameSink
meth public static void replay(java.nio.file.Path,org.sinew.io.results.FrameSink) throws java.io.IOException
meth public void accept(double,double[],org.sinew.io.results.FrameStatus)
meth public void close() throws java.io.IOException
supr java.lang.Object

CLSS public final org.sinew.io.results.RunRow
cons public init(int,java.util.List<org.sinew.config.Sweep$Setting>,org.sinew.io.results.RunRow$Status,int,int,java.util.List<java.lang.Double>,java.lang.String)
innr public final static !enum Status
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int frames()
meth public int framesFailed()
meth public int number()
meth public java.lang.String message()
meth public java.util.List<java.lang.Double> summaries()
meth public java.util.List<org.sinew.config.Sweep$Setting> settings()
meth public org.sinew.io.results.RunRow$Status status()
supr java.lang.Record

CLSS public final static !enum org.sinew.io.results.RunRow$Status
 outer org.sinew.io.results.RunRow
fld public final static org.sinew.io.results.RunRow$Status FAILED
fld public final static org.sinew.io.results.RunRow$Status OK
fld public final static org.sinew.io.results.RunRow$Status UNSOLVED_FRAMES
meth public java.lang.String id()
meth public static org.sinew.io.results.RunRow$Status valueOf(java.lang.String)
meth public static org.sinew.io.results.RunRow$Status[] values()
supr java.lang.Enum<org.sinew.io.results.RunRow$Status>

CLSS public final org.sinew.io.results.RunSummary
cons public init(int,int,double,org.sinew.io.results.RunSummary$Fdk,java.util.List<org.sinew.config.diagnostic.Diagnostic>)
cons public init(int,int,double,org.sinew.io.results.RunSummary$Fdk,java.util.List<org.sinew.config.diagnostic.Diagnostic>,org.sinew.io.results.RunSummary$CycleCuts)
cons public init(int,int,double,org.sinew.io.results.RunSummary$Fdk,java.util.List<org.sinew.config.diagnostic.Diagnostic>,org.sinew.io.results.RunSummary$CycleCuts,org.sinew.io.results.StudyFindings)
innr public final static CycleCuts
innr public final static Fdk
meth public double solveSeconds()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int frames()
meth public int framesFailed()
meth public java.util.List<org.sinew.config.diagnostic.Diagnostic> diagnostics()
meth public java.util.List<org.sinew.config.diagnostic.Diagnostic> failures()
meth public org.sinew.io.results.RunSummary with(org.sinew.io.results.RunSummary$CycleCuts)
meth public org.sinew.io.results.RunSummary with(org.sinew.io.results.StudyFindings)
meth public org.sinew.io.results.RunSummary$CycleCuts cycles()
meth public org.sinew.io.results.RunSummary$Fdk fdk()
meth public org.sinew.io.results.StudyFindings findings()
supr java.lang.Record

CLSS public final static org.sinew.io.results.RunSummary$CycleCuts
 outer org.sinew.io.results.RunSummary
cons public init(java.util.List<java.lang.Double>,java.util.List<org.sinew.config.diagnostic.Diagnostic>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.Double> times()
meth public java.util.List<org.sinew.config.diagnostic.Diagnostic> warnings()
supr java.lang.Record

CLSS public final static org.sinew.io.results.RunSummary$Fdk
 outer org.sinew.io.results.RunSummary
cons public init(java.lang.Double,long)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.Double maxResidual()
meth public long residualEvaluations()
supr java.lang.Record

CLSS public final org.sinew.io.results.SavedRun
cons public init(java.nio.file.Path,java.lang.String,int,java.lang.String,org.sinew.io.results.Origin,org.sinew.io.results.FrameTable)
fld public final static java.lang.String UNKNOWN_UNIT
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int number()
meth public java.lang.String fingerprint()
meth public java.lang.String study()
meth public java.lang.String title()
meth public java.nio.file.Path folder()
meth public org.sinew.io.results.FrameTable table()
meth public org.sinew.io.results.Origin origin()
meth public static org.sinew.io.results.SavedRun read(java.nio.file.Path)
supr java.lang.Record

CLSS public final org.sinew.io.results.SavedSweep
cons public init(java.nio.file.Path,java.lang.String,java.util.List<org.sinew.io.results.SavedSweep$Entry>)
innr public final static Entry
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String study()
meth public java.nio.file.Path folder()
meth public java.util.List<org.sinew.io.results.SavedSweep$Entry> runs()
meth public static java.util.Optional<java.nio.file.Path> holding(java.nio.file.Path)
meth public static org.sinew.io.results.SavedSweep read(java.nio.file.Path)
supr java.lang.Record

CLSS public final static org.sinew.io.results.SavedSweep$Entry
 outer org.sinew.io.results.SavedSweep
cons public init(int,java.nio.file.Path,java.lang.String,org.sinew.io.results.RunRow$Status,java.lang.String)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int number()
meth public java.lang.String message()
meth public java.lang.String settings()
meth public java.nio.file.Path folder()
meth public org.sinew.io.results.RunRow$Status status()
supr java.lang.Record

CLSS public final org.sinew.io.results.Scaled
cons public init(org.sinew.config.Scaling,java.util.Map<java.lang.String,org.sinew.config.Vector3>,java.util.Map<java.lang.String,java.lang.Double>,java.util.Map<java.lang.String,org.sinew.config.Vector3>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.Map<java.lang.String,java.lang.Double> lengthRatios()
meth public java.util.Map<java.lang.String,org.sinew.config.Vector3> factors()
meth public java.util.Map<java.lang.String,org.sinew.config.Vector3> places()
meth public org.sinew.config.Scaling scaling()
supr java.lang.Record

CLSS public final org.sinew.io.results.ScaledText
fld public final static java.lang.String FILE_NAME
meth public static java.lang.String extended(org.sinew.config.Study,java.util.List<org.sinew.io.results.Scaled>,java.nio.file.Path,java.lang.String,java.util.List<java.lang.String>)
meth public static java.lang.String of(org.sinew.config.Model,java.util.List<org.sinew.io.results.Scaled>,java.nio.file.Path)
meth public static java.lang.String reference(java.lang.String)
supr java.lang.Object

CLSS public abstract interface org.sinew.io.results.StudyFindings
innr public final static Context
meth public abstract java.util.List<java.lang.String> files()
meth public abstract java.util.List<java.lang.String> lines()
meth public abstract void write(java.lang.String,java.io.Writer,org.sinew.io.results.StudyFindings$Context) throws java.io.IOException

CLSS public final static org.sinew.io.results.StudyFindings$Context
 outer org.sinew.io.results.StudyFindings
cons public init(org.sinew.config.Study,java.util.List<org.sinew.io.results.Scaled>,java.nio.file.Path)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.nio.file.Path folder()
meth public java.util.List<org.sinew.io.results.Scaled> scalings()
meth public org.sinew.config.Study written()
supr java.lang.Record

CLSS public final org.sinew.io.results.SummaryJson
fld public final static java.lang.String CYCLE_TIMES
fld public final static java.lang.String FILE_NAME
meth public static java.lang.String withInputs(java.lang.String,org.sinew.io.results.Inputs) throws java.io.IOException
meth public static void write(java.io.Writer,org.sinew.config.Study,java.util.List<org.sinew.io.results.ResultColumn>,org.sinew.io.results.RunSummary) throws java.io.IOException
meth public static void write(java.io.Writer,org.sinew.config.Study,java.util.List<org.sinew.io.results.ResultColumn>,org.sinew.io.results.RunSummary,java.lang.String,org.sinew.io.results.Origin,java.nio.file.Path) throws java.io.IOException
meth public static void write(java.io.Writer,org.sinew.config.Study,java.util.List<org.sinew.io.results.ResultColumn>,org.sinew.io.results.RunSummary,org.sinew.io.results.Pedigree,java.nio.file.Path,java.util.List<java.lang.String>) throws java.io.IOException
meth public static void writeOfReport(java.io.Writer,java.lang.String,org.sinew.io.results.Pedigree,java.nio.file.Path,java.util.List<java.lang.String>) throws java.io.IOException
meth public static void writeOutcome(com.fasterxml.jackson.core.JsonGenerator,org.sinew.config.Study,org.sinew.io.results.RunSummary) throws java.io.IOException
supr java.lang.Object

CLSS public final org.sinew.io.results.SweepTable
cons public init(java.io.Writer,org.sinew.config.Sweep)
fld public final static java.lang.String FILE_NAME
intf java.io.Closeable
meth public void add(org.sinew.io.results.RunRow)
meth public void close() throws java.io.IOException
supr java.lang.Object

CLSS public final org.sinew.io.results.SweepTotals
cons public init(org.sinew.config.Sweep)
meth public int runs(org.sinew.io.results.RunRow$Status)
meth public java.util.Optional<org.sinew.io.results.ResultColumn> columnOf(org.sinew.config.Sweep$Summary)
meth public void add(org.sinew.io.results.RunRow)
meth public void learn(java.lang.String,java.util.List<org.sinew.io.results.ResultColumn>)
meth public void writeOutcome(com.fasterxml.jackson.core.JsonGenerator) throws java.io.IOException
meth public void writeSummary(java.io.Writer,double) throws java.io.IOException
meth public void writeSummary(java.io.Writer,double,org.sinew.io.results.Origin,java.nio.file.Path) throws java.io.IOException
meth public void writeSummary(java.io.Writer,double,org.sinew.io.results.Pedigree,java.nio.file.Path,java.util.List<java.lang.String>) throws java.io.IOException
supr java.lang.Object

CLSS public final org.sinew.io.results.WrittenFiles
cons public init(java.util.List<java.lang.String>,boolean)
meth public boolean complete()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> names()
meth public static org.sinew.io.results.WrittenFiles in(java.nio.file.Path)
supr java.lang.Record

CLSS public picocli.CommandLine
cons public init(java.lang.Object)
cons public init(java.lang.Object,picocli.CommandLine$IFactory)
fld public final static java.lang.String VERSION
innr public abstract interface static !annotation ArgGroup
innr public abstract interface static !annotation Command
innr public abstract interface static !annotation Mixin
innr public abstract interface static !annotation Option
innr public abstract interface static !annotation Parameters
innr public abstract interface static !annotation ParentCommand
innr public abstract interface static !annotation Spec
innr public abstract interface static !annotation Unmatched
innr public abstract interface static IDefaultValueProvider
innr public abstract interface static IExceptionHandler
innr public abstract interface static IExceptionHandler2
innr public abstract interface static IExecutionExceptionHandler
innr public abstract interface static IExecutionStrategy
innr public abstract interface static IExitCodeExceptionMapper
innr public abstract interface static IExitCodeGenerator
innr public abstract interface static IFactory
innr public abstract interface static IHelpCommandInitializable
innr public abstract interface static IHelpCommandInitializable2
innr public abstract interface static IHelpFactory
innr public abstract interface static IHelpSectionRenderer
innr public abstract interface static IModelTransformer
innr public abstract interface static INegatableOptionTransformer
innr public abstract interface static IParameterConsumer
innr public abstract interface static IParameterExceptionHandler
innr public abstract interface static IParameterPreprocessor
innr public abstract interface static IParseResultHandler
innr public abstract interface static IParseResultHandler2
innr public abstract interface static ITypeConverter
innr public abstract interface static IVersionProvider
innr public abstract static AbstractHandler
innr public abstract static AbstractParseResultHandler
innr public final static !enum ScopeType
innr public final static !enum TraceLevel
innr public final static ExitCode
innr public final static HelpCommand
innr public final static Model
innr public final static Tracer
innr public final static UseDefaultConverter
innr public static DefaultExceptionHandler
innr public static DuplicateNameException
innr public static DuplicateOptionAnnotationsException
innr public static ExecutionException
innr public static Help
innr public static InitializationException
innr public static MaxValuesExceededException
innr public static MissingParameterException
innr public static MissingTypeConverterException
innr public static MutuallyExclusiveArgsException
innr public static OverwrittenOptionException
innr public static ParameterException
innr public static ParameterIndexGapException
innr public static ParseResult
innr public static PicocliException
innr public static PropertiesDefaultProvider
innr public static Range
innr public static RegexTransformer
innr public static RunAll
innr public static RunFirst
innr public static RunLast
innr public static TypeConversionException
innr public static UnmatchedArgumentException
meth public !varargs <%0 extends java.lang.Object> {%%0} parseWithHandlers(picocli.CommandLine$IParseResultHandler2<{%%0}>,picocli.CommandLine$IExceptionHandler2<{%%0}>,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs int execute(java.lang.String[])
meth public !varargs java.util.List<java.lang.Object> parseWithHandler(picocli.CommandLine$IParseResultHandler,java.io.PrintStream,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs java.util.List<java.lang.Object> parseWithHandlers(picocli.CommandLine$IParseResultHandler,java.io.PrintStream,picocli.CommandLine$Help$Ansi,picocli.CommandLine$IExceptionHandler,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs java.util.List<picocli.CommandLine> parse(java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs picocli.CommandLine addSubcommand(java.lang.String,java.lang.Object,java.lang.String[])
meth public !varargs picocli.CommandLine$ParseResult parseArgs(java.lang.String[])
meth public !varargs static <%0 extends java.lang.Object> {%%0} populateCommand({%%0},java.lang.String[])
meth public !varargs static <%0 extends java.lang.Object> {%%0} populateSpec(java.lang.Class<{%%0}>,java.lang.String[])
meth public !varargs static <%0 extends java.lang.Runnable> void run(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.io.PrintStream,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.lang.Runnable> void run(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.io.PrintStream,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.lang.Runnable> void run(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.lang.Runnable> void run(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.lang.Runnable> void run({%%0},java.io.PrintStream,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.lang.Runnable> void run({%%0},java.io.PrintStream,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.lang.Runnable> void run({%%0},java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.lang.Runnable> void run({%%0},java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.io.PrintStream,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.io.PrintStream,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call(java.lang.Class<{%%0}>,picocli.CommandLine$IFactory,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call({%%0},java.io.PrintStream,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call({%%0},java.io.PrintStream,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call({%%0},java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static <%0 extends java.util.concurrent.Callable<{%%1}>, %1 extends java.lang.Object> {%%1} call({%%0},java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static java.lang.Object invoke(java.lang.String,java.lang.Class<?>,java.io.PrintStream,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static java.lang.Object invoke(java.lang.String,java.lang.Class<?>,java.io.PrintStream,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static java.lang.Object invoke(java.lang.String,java.lang.Class<?>,java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs static java.lang.Object invoke(java.lang.String,java.lang.Class<?>,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public !varargs void printVersionHelp(java.io.PrintStream,picocli.CommandLine$Help$Ansi,java.lang.Object[])
meth public !varargs void printVersionHelp(java.io.PrintWriter,picocli.CommandLine$Help$Ansi,java.lang.Object[])
meth public <%0 extends java.lang.Object> picocli.CommandLine registerConverter(java.lang.Class<{%%0}>,picocli.CommandLine$ITypeConverter<{%%0}>)
meth public <%0 extends java.lang.Object> {%%0} getCommand()
meth public <%0 extends java.lang.Object> {%%0} getExecutionResult()
meth public <%0 extends java.lang.Object> {%%0} parseWithHandler(picocli.CommandLine$IParseResultHandler2<{%%0}>,java.lang.String[])
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public boolean isAbbreviatedOptionsAllowed()
meth public boolean isAbbreviatedSubcommandsAllowed()
meth public boolean isAdjustLineBreaksForWideCJKCharacters()
meth public boolean isAllowOptionsAsOptionParameters()
meth public boolean isAllowSubcommandsAsOptionParameters()
meth public boolean isCaseInsensitiveEnumValuesAllowed()
meth public boolean isExpandAtFiles()
meth public boolean isInterpolateVariables()
meth public boolean isOptionsCaseInsensitive()
meth public boolean isOverwrittenOptionsAllowed()
meth public boolean isPosixClusteredShortOptionsAllowed()
meth public boolean isSplitQuotedStrings()
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public boolean isStopAtPositional()
meth public boolean isStopAtUnmatched()
meth public boolean isSubcommandsCaseInsensitive()
meth public boolean isToggleBooleanFlags()
meth public boolean isTrimQuotes()
meth public boolean isUnmatchedArgumentsAllowed()
meth public boolean isUnmatchedOptionsAllowedAsOptionParameters()
meth public boolean isUnmatchedOptionsArePositionalParams()
meth public boolean isUsageHelpAutoWidth()
meth public boolean isUsageHelpRequested()
meth public boolean isUseSimplifiedAtFiles()
meth public boolean isVersionHelpRequested()
meth public int getUsageHelpLongOptionsMaxWidth()
meth public int getUsageHelpWidth()
meth public java.io.PrintWriter getErr()
meth public java.io.PrintWriter getOut()
meth public java.lang.Character getAtFileCommentChar()
meth public java.lang.String getCommandName()
meth public java.lang.String getEndOfOptionsDelimiter()
meth public java.lang.String getSeparator()
meth public java.lang.String getUsageMessage()
meth public java.lang.String getUsageMessage(picocli.CommandLine$Help$Ansi)
meth public java.lang.String getUsageMessage(picocli.CommandLine$Help$ColorScheme)
meth public java.util.List<java.lang.String> getHelpSectionKeys()
meth public java.util.List<java.lang.String> getUnmatchedArguments()
meth public java.util.Map<java.lang.String,java.lang.Object> getMixins()
meth public java.util.Map<java.lang.String,picocli.CommandLine$IHelpSectionRenderer> getHelpSectionMap()
meth public java.util.Map<java.lang.String,picocli.CommandLine> getSubcommands()
meth public java.util.ResourceBundle getResourceBundle()
meth public picocli.CommandLine addMixin(java.lang.String,java.lang.Object)
meth public picocli.CommandLine addSubcommand(java.lang.Object)
meth public picocli.CommandLine addSubcommand(java.lang.String,java.lang.Object)
meth public picocli.CommandLine getParent()
meth public picocli.CommandLine setAbbreviatedOptionsAllowed(boolean)
meth public picocli.CommandLine setAbbreviatedSubcommandsAllowed(boolean)
meth public picocli.CommandLine setAdjustLineBreaksForWideCJKCharacters(boolean)
meth public picocli.CommandLine setAllowOptionsAsOptionParameters(boolean)
meth public picocli.CommandLine setAllowSubcommandsAsOptionParameters(boolean)
meth public picocli.CommandLine setAtFileCommentChar(java.lang.Character)
meth public picocli.CommandLine setCaseInsensitiveEnumValuesAllowed(boolean)
meth public picocli.CommandLine setColorScheme(picocli.CommandLine$Help$ColorScheme)
meth public picocli.CommandLine setCommandName(java.lang.String)
meth public picocli.CommandLine setDefaultValueProvider(picocli.CommandLine$IDefaultValueProvider)
meth public picocli.CommandLine setEndOfOptionsDelimiter(java.lang.String)
meth public picocli.CommandLine setErr(java.io.PrintWriter)
meth public picocli.CommandLine setExecutionExceptionHandler(picocli.CommandLine$IExecutionExceptionHandler)
meth public picocli.CommandLine setExecutionStrategy(picocli.CommandLine$IExecutionStrategy)
meth public picocli.CommandLine setExitCodeExceptionMapper(picocli.CommandLine$IExitCodeExceptionMapper)
meth public picocli.CommandLine setExpandAtFiles(boolean)
meth public picocli.CommandLine setHelpFactory(picocli.CommandLine$IHelpFactory)
meth public picocli.CommandLine setHelpSectionKeys(java.util.List<java.lang.String>)
meth public picocli.CommandLine setHelpSectionMap(java.util.Map<java.lang.String,picocli.CommandLine$IHelpSectionRenderer>)
meth public picocli.CommandLine setInterpolateVariables(boolean)
meth public picocli.CommandLine setNegatableOptionTransformer(picocli.CommandLine$INegatableOptionTransformer)
meth public picocli.CommandLine setOptionsCaseInsensitive(boolean)
meth public picocli.CommandLine setOut(java.io.PrintWriter)
meth public picocli.CommandLine setOverwrittenOptionsAllowed(boolean)
meth public picocli.CommandLine setParameterExceptionHandler(picocli.CommandLine$IParameterExceptionHandler)
meth public picocli.CommandLine setPosixClusteredShortOptionsAllowed(boolean)
meth public picocli.CommandLine setResourceBundle(java.util.ResourceBundle)
meth public picocli.CommandLine setSeparator(java.lang.String)
meth public picocli.CommandLine setSplitQuotedStrings(boolean)
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public picocli.CommandLine setStopAtPositional(boolean)
meth public picocli.CommandLine setStopAtUnmatched(boolean)
meth public picocli.CommandLine setSubcommandsCaseInsensitive(boolean)
meth public picocli.CommandLine setToggleBooleanFlags(boolean)
meth public picocli.CommandLine setTrimQuotes(boolean)
meth public picocli.CommandLine setUnmatchedArgumentsAllowed(boolean)
meth public picocli.CommandLine setUnmatchedOptionsAllowedAsOptionParameters(boolean)
meth public picocli.CommandLine setUnmatchedOptionsArePositionalParams(boolean)
meth public picocli.CommandLine setUsageHelpAutoWidth(boolean)
meth public picocli.CommandLine setUsageHelpLongOptionsMaxWidth(int)
meth public picocli.CommandLine setUsageHelpWidth(int)
meth public picocli.CommandLine setUseSimplifiedAtFiles(boolean)
meth public picocli.CommandLine$Help getHelp()
meth public picocli.CommandLine$Help$ColorScheme getColorScheme()
meth public picocli.CommandLine$IDefaultValueProvider getDefaultValueProvider()
meth public picocli.CommandLine$IExecutionExceptionHandler getExecutionExceptionHandler()
meth public picocli.CommandLine$IExecutionStrategy getExecutionStrategy()
meth public picocli.CommandLine$IExitCodeExceptionMapper getExitCodeExceptionMapper()
meth public picocli.CommandLine$IFactory getFactory()
meth public picocli.CommandLine$IHelpFactory getHelpFactory()
meth public picocli.CommandLine$INegatableOptionTransformer getNegatableOptionTransformer()
meth public picocli.CommandLine$IParameterExceptionHandler getParameterExceptionHandler()
meth public picocli.CommandLine$Model$CommandSpec getCommandSpec()
meth public picocli.CommandLine$ParseResult getParseResult()
meth public static boolean printHelpIfRequested(java.util.List<picocli.CommandLine>,java.io.PrintStream,java.io.PrintStream,picocli.CommandLine$Help$Ansi)
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public static boolean printHelpIfRequested(java.util.List<picocli.CommandLine>,java.io.PrintStream,java.io.PrintStream,picocli.CommandLine$Help$ColorScheme)
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public static boolean printHelpIfRequested(java.util.List<picocli.CommandLine>,java.io.PrintStream,picocli.CommandLine$Help$Ansi)
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
meth public static boolean printHelpIfRequested(picocli.CommandLine$ParseResult)
meth public static java.lang.Integer executeHelpRequest(picocli.CommandLine$ParseResult)
meth public static java.util.List<java.lang.reflect.Method> getCommandMethods(java.lang.Class<?>,java.lang.String)
meth public static picocli.CommandLine$DefaultExceptionHandler<java.util.List<java.lang.Object>> defaultExceptionHandler()
meth public static picocli.CommandLine$IFactory defaultFactory()
meth public static picocli.CommandLine$Tracer tracer()
meth public static void usage(java.lang.Object,java.io.PrintStream)
meth public static void usage(java.lang.Object,java.io.PrintStream,picocli.CommandLine$Help$Ansi)
meth public static void usage(java.lang.Object,java.io.PrintStream,picocli.CommandLine$Help$ColorScheme)
meth public void clearExecutionResults()
meth public void printVersionHelp(java.io.PrintStream)
meth public void printVersionHelp(java.io.PrintStream,picocli.CommandLine$Help$Ansi)
meth public void printVersionHelp(java.io.PrintWriter)
meth public void setExecutionResult(java.lang.Object)
meth public void usage(java.io.PrintStream)
meth public void usage(java.io.PrintStream,picocli.CommandLine$Help$Ansi)
meth public void usage(java.io.PrintStream,picocli.CommandLine$Help$ColorScheme)
meth public void usage(java.io.PrintWriter)
meth public void usage(java.io.PrintWriter,picocli.CommandLine$Help$Ansi)
meth public void usage(java.io.PrintWriter,picocli.CommandLine$Help$ColorScheme)
supr java.lang.Object

CLSS public abstract interface static !annotation picocli.CommandLine$Command
 outer picocli.CommandLine
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE, LOCAL_VARIABLE, FIELD, PACKAGE, METHOD])
intf java.lang.annotation.Annotation
meth public abstract !hasdefault boolean abbreviateSynopsis()
meth public abstract !hasdefault boolean addMethodSubcommands()
meth public abstract !hasdefault boolean helpCommand()
meth public abstract !hasdefault boolean hidden()
meth public abstract !hasdefault boolean mixinStandardHelpOptions()
meth public abstract !hasdefault boolean showAtFileInUsageHelp()
meth public abstract !hasdefault boolean showDefaultValues()
meth public abstract !hasdefault boolean showEndOfOptionsDelimiterInUsageHelp()
meth public abstract !hasdefault boolean sortOptions()
meth public abstract !hasdefault boolean sortSynopsis()
meth public abstract !hasdefault boolean subcommandsRepeatable()
meth public abstract !hasdefault boolean usageHelpAutoWidth()
meth public abstract !hasdefault char requiredOptionMarker()
meth public abstract !hasdefault int exitCodeOnExecutionException()
meth public abstract !hasdefault int exitCodeOnInvalidInput()
meth public abstract !hasdefault int exitCodeOnSuccess()
meth public abstract !hasdefault int exitCodeOnUsageHelp()
meth public abstract !hasdefault int exitCodeOnVersionHelp()
meth public abstract !hasdefault int usageHelpWidth()
meth public abstract !hasdefault java.lang.Class<? extends picocli.CommandLine$IDefaultValueProvider> defaultValueProvider()
meth public abstract !hasdefault java.lang.Class<? extends picocli.CommandLine$IModelTransformer> modelTransformer()
meth public abstract !hasdefault java.lang.Class<? extends picocli.CommandLine$IParameterPreprocessor> preprocessor()
meth public abstract !hasdefault java.lang.Class<? extends picocli.CommandLine$IVersionProvider> versionProvider()
meth public abstract !hasdefault java.lang.Class<?>[] subcommands()
meth public abstract !hasdefault java.lang.String commandListHeading()
meth public abstract !hasdefault java.lang.String descriptionHeading()
meth public abstract !hasdefault java.lang.String exitCodeListHeading()
meth public abstract !hasdefault java.lang.String footerHeading()
meth public abstract !hasdefault java.lang.String headerHeading()
meth public abstract !hasdefault java.lang.String name()
meth public abstract !hasdefault java.lang.String optionListHeading()
meth public abstract !hasdefault java.lang.String parameterListHeading()
meth public abstract !hasdefault java.lang.String resourceBundle()
meth public abstract !hasdefault java.lang.String separator()
meth public abstract !hasdefault java.lang.String synopsisHeading()
meth public abstract !hasdefault java.lang.String synopsisSubcommandLabel()
meth public abstract !hasdefault java.lang.String[] aliases()
meth public abstract !hasdefault java.lang.String[] customSynopsis()
meth public abstract !hasdefault java.lang.String[] description()
meth public abstract !hasdefault java.lang.String[] exitCodeList()
meth public abstract !hasdefault java.lang.String[] footer()
meth public abstract !hasdefault java.lang.String[] header()
meth public abstract !hasdefault java.lang.String[] version()
meth public abstract !hasdefault picocli.CommandLine$ScopeType scope()

