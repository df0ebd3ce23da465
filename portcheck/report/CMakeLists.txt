add_portcheck_library(portcheck_report
    SOURCES Baseline.cpp FixedReport.cpp JobSize.cpp JsonReport.cpp Plan.cpp ReportFile.cpp RunSections.cpp SarifReport.cpp
        TextReport.cpp Work.cpp
    LIBRARIES portcheck_model)
